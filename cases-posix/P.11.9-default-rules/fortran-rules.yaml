section: P.11.9
rule: The built-in rules compile Fortran into a program, an object or an archive member, with `FC` and `FFLAGS`.
requires: [fort77]
cases:
  - name: object
    withdrawn: Fortran has no built-in macros, suffix or rules.
    makefile: |
      .POSIX:
      FC = ./compile
      FFLAGS = -Df
    files:
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
      x.f: source
    args: [-s, x.o]
    expect:
      files: {x.o: "source -Df\n"}
  - name: program
    withdrawn: Fortran has no built-in macros, suffix or rules.
    makefile: |
      .POSIX:
      FC = ./compile
      FFLAGS = -Df
      LDFLAGS = -Lld
    files:
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
      x.f: source
    args: [-s, x]
    expect:
      files: {x: "source -Df -Lld\n"}
  - name: archive-member
    withdrawn: Fortran has no built-in macros, suffix or rules.
    makefile: |
      .POSIX:
      FC = ./compile
      FFLAGS = -Df
      AR = ./archive
      ARFLAGS = -r
      all: lib.a(x.o)
    files:
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
      archive:
        mode: 755
        text: |
          #!/bin/sh
          echo $1 $2 $(cat $3) >log
      x.f: source
    args: [-s]
    expect:
      files: {log: "-r lib.a source -Df\n"}
      absent: [x.o]

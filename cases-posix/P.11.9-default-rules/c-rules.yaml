section: P.11.9
rule: The built-in rules compile C into a program, an object or an archive member, with `CC`, `CFLAGS` and `LDFLAGS`.
requires: [c99]
cases:
  - name: object
    makefile: |
      .POSIX:
      CC = ./compile
      CFLAGS = -Dc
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
      x.c: source
    args: [-s, x.o]
    expect:
      files: {x.o: "source -Dc\n"}
  - name: program
    makefile: |
      .POSIX:
      CC = ./compile
      CFLAGS = -Dc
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
      x.c: source
    args: [-s, x]
    expect:
      files: {x: "source -Dc -Lld\n"}
  - name: archive-member
    makefile: |
      .POSIX:
      CC = ./compile
      CFLAGS = -Dc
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
      x.c: source
    args: [-s]
    expect:
      files: {log: "-r lib.a source -Dc\n"}
      absent: [x.o]

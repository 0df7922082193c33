section: P.11.6
rule: A tilde after a suffix stands for the SCCS file of that name in the current directory.
requires: [sccs]
cases:
  - name: own-rule
    note: POSIX lets a suffix with a tilde stand for the file `s.NAME`. GNU make takes the tilde as part of the name.
    erratum: posix-no-tilde-suffixes
    makefile: |
      .POSIX:
      .SUFFIXES: .out .in~
      .in~.out:
      	@echo $< to $@
      other:
      	@echo other
    files:
      s.x.in: ""
    steps:
      - args: [other]
        expect:
          stdout: |
            other
      - args: [x.out]
        expect:
          stdout: |
            s.x.in to x.out
        gnu:
          stdout: ""
          stderr: |
            make: *** No rule to make target 'x.out'.  Stop.
          status: 2
  - name: built-in-rule-for-scripts
    makefile: |
      .POSIX:
    files:
      s.tool.sh: {text: "script\n", age: 10}
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
    args: [-s, GET=./get, tool]
    expect:
      files: {tool: "script\n"}
    writes: [tool.sh]
  - name: built-in-rule-for-c
    makefile: |
      .POSIX:
    files:
      s.x.c: {text: "source\n", age: 10}
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
    args: [-s, GET=./get, CC=./compile, x.o]
    expect:
      files: {x.o: "source\n"}
    writes: [x.c]

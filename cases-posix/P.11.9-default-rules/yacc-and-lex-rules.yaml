section: P.11.9
rule: The built-in rules turn yacc and lex sources into C or into an object, and leave no work files.
requires: [c99]
cases:
  - name: yacc-to-c
    makefile: |
      .POSIX:
      YACC = ./generate y.tab.c
      YFLAGS = -v
    files:
      generate:
        mode: 755
        text: |
          #!/bin/sh
          out=$1
          for a; do case $a in -t) out=;; -v) v=" -v";; *.[yl]) in=$a;; esac; done
          [ -z "$out" ] || exec >$out
          echo "$(cat $in)$v"
      x.y: grammar
    args: [-s, x.c]
    expect:
      files: {x.c: "grammar -v\n"}
      absent: [y.tab.c]
  - name: lex-to-c
    makefile: |
      .POSIX:
      LEX = ./generate lex.yy.c
      LFLAGS = -v
    files:
      generate:
        mode: 755
        text: |
          #!/bin/sh
          out=$1
          for a; do case $a in -t) out=;; -v) v=" -v";; *.[yl]) in=$a;; esac; done
          [ -z "$out" ] || exec >$out
          echo "$(cat $in)$v"
      x.l: scanner
    args: [-s, x.c]
    expect:
      files: {x.c: "scanner -v\n"}
      absent: [lex.yy.c]
  - name: yacc-to-object
    makefile: |
      .POSIX:
      YACC = ./generate y.tab.c
      CC = ./compile
      CFLAGS = -Dc
    files:
      generate:
        mode: 755
        text: |
          #!/bin/sh
          out=$1
          for a; do case $a in -t) out=;; -v) v=" -v";; *.[yl]) in=$a;; esac; done
          [ -z "$out" ] || exec >$out
          echo "$(cat $in)$v"
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
      x.y: grammar
    args: [-s, x.o]
    expect:
      files: {x.o: "grammar -Dc\n"}
      absent: [y.tab.c, y.tab.o, x.c]
  - name: lex-to-object
    makefile: |
      .POSIX:
      LEX = ./generate lex.yy.c
      CC = ./compile
      CFLAGS = -Dc
    files:
      generate:
        mode: 755
        text: |
          #!/bin/sh
          out=$1
          for a; do case $a in -t) out=;; -v) v=" -v";; *.[yl]) in=$a;; esac; done
          [ -z "$out" ] || exec >$out
          echo "$(cat $in)$v"
      compile:
        mode: 755
        text: |
          #!/bin/sh
          while [ $# -gt 0 ]; do
            case $1 in -o) shift; out=$1;; -D*) d=" $1";; -L*) l=" $1";; *.[cfo]) in=$1;; esac
            shift
          done
          echo "$(cat $in)$d$l" >${out:-${in%.*}.o}
      x.l: scanner
    args: [-s, x.o]
    expect:
      files: {x.o: "scanner -Dc\n"}
      absent: [lex.yy.c, lex.yy.o, x.c]

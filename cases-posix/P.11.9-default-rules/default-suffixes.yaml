section: P.11.9
rule: The suffix list starts as `.o .c .y .l .a .sh .f`, in that order.
cases:
  - name: are-known
    withdrawn: Fortran has no built-in macros, suffix or rules.
    makefile: |
      .POSIX:
      all: a.o b.o c.o d.o
      .sh.o:
      	@echo $<
      .y.o:
      	@echo $<
      .l.o:
      	@echo $<
      .f.o:
      	@echo $<
    files:
      a.sh: ""
      b.y: ""
      c.l: ""
      d.f: ""
    expect:
      stdout: |
        a.sh
        b.y
        c.l
        d.f
  - name: c-before-yacc-before-lex
    makefile: |
      .POSIX:
      .SUFFIXES: .out
      all: a.out b.out
      .l.out:
      	@echo $<
      .y.out:
      	@echo $<
      .c.out:
      	@echo $<
    files:
      a.c: {age: 10}
      a.y: {age: 20}
      b.y: ""
      b.l: ""
    expect:
      stdout: |
        a.c
        b.y
  - name: shell-before-fortran
    withdrawn: Fortran has no built-in macros, suffix or rules.
    note: POSIX lists `.sh` before `.f` among the default suffixes. GNU make has them the other way round.
    erratum: posix-suffix-order
    makefile: |
      .POSIX:
      .SUFFIXES: .out
      .f.out:
      	@echo $<
      .sh.out:
      	@echo $<
    files:
      x.sh: ""
      x.f: ""
    args: [x.out]
    expect:
      stdout: |
        x.sh
    gnu:
      stdout: |
        x.f

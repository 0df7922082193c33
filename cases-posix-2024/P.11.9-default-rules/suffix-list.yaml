section: P.11.9
rule: The suffix list starts as `.o .c .y .l .a .sh`, in that order.
cases:
  - name: are-known
    makefile: |
      .POSIX:
      .SUFFIXES: .out
      all: a.out b.out c.out d.out e.out f.out
      .o.out:
      	@echo $<
      .c.out:
      	@echo $<
      .y.out:
      	@echo $<
      .l.out:
      	@echo $<
      .a.out:
      	@echo $<
      .sh.out:
      	@echo $<
    files:
      a.o: ""
      b.c: ""
      c.y: ""
      d.l: ""
      e.a: ""
      f.sh: ""
    expect:
      stdout: |
        a.o
        b.c
        c.y
        d.l
        e.a
        f.sh

  - name: lex-before-shell
    makefile: |
      .POSIX:
      .SUFFIXES: .out
      .sh.out:
      	@echo $<
      .l.out:
      	@echo $<
    files:
      x.l: ""
      x.sh: ""
    args: [x.out]
    expect:
      stdout: |
        x.l

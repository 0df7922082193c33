section: P.11.5
rule: A suffix substitution takes each word by itself, whatever its length, and leaves the macro unchanged.
cases:
  - name: word-shorter-than-the-suffix
    makefile: |
      .POSIX:
      V = c a.long.c g.c
      all:
      	@echo $(V:.long.c=.o)
    expect:
      stdout: |
        c a.o g.c

  - name: word-is-the-whole-suffix
    makefile: |
      .POSIX:
      V = one x one
      all:
      	@echo $(V:one=)
    expect:
      stdout: |
        x

  - name: longer-replacement
    makefile: |
      .POSIX:
      V = a.c b.c c.c
      all:
      	@echo $(V:c=a_much_longer_ending) $(V)
    expect:
      stdout: |
        a.a_much_longer_ending b.a_much_longer_ending c.a_much_longer_ending a.c b.c c.c

  - name: blanks-around-the-words
    makefile: |
      .POSIX:
      E =
      V = $(E) a.c   b.c # comment
      all:
      	@echo $(V:.c=.o)
    expect:
      stdout: |
        a.o b.o

  - name: of-a-substitution
    makefile: |
      .POSIX:
      V = a.y b.c
      W = $(V:.y=.c)
      all:
      	@echo $(W:.c=.o)
    expect:
      stdout: |
        a.o b.o

  - name: internal-macros-of-an-inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $(<:.in=.a) $(?:.in=.b) $(*:x=y) $(@F:.out=.c)
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.a x.b y x.c

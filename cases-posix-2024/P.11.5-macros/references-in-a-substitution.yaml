section: P.11.5
rule: References after the colon are expanded first, and then the first equals sign separates the two sides.
cases:
  - name: on-both-sides-of-a-pattern
    makefile: |
      .POSIX:
      V = src/a.c
      FROM = src
      TO = obj
      all:
      	@echo $(V:$(FROM)/%.c=${TO}/%.o)
    expect:
      stdout: |
        obj/a.o

  - name: percent-from-a-macro
    makefile: |
      .POSIX:
      V = a.c
      FROM = %.c
      TO = x%.o
      all:
      	@echo $(V:$(FROM)=$(TO))
    expect:
      stdout: |
        xa.o

  - name: first-equals-sign-separates
    makefile: |
      .POSIX:
      V = a.c
      TO = =1
      all:
      	@echo $(V:.c=$(TO)) $(V:%.c=%$(TO))
    expect:
      stdout: |
        a=1 a=1

  - name: substitution-in-the-replacement
    makefile: |
      .POSIX:
      V = a.c
      W = .x
      all:
      	@echo $(V:.c=$(W:x=o))
    expect:
      stdout: |
        a.o

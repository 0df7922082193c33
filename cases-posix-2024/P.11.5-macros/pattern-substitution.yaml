section: P.11.5
rule: "`$(name:p%s=q%t)` replaces each word that the pattern matches as a whole."
cases:
  - name: prefix-and-suffix
    makefile: |
      .POSIX:
      V = src/a.c src/b.c
      all:
      	@echo $(V:src/%.c=obj/%.o) ${V:src/%.c=%.h}
    expect:
      stdout: |
        obj/a.o obj/b.o a.h b.h

  - name: other-words-stay
    makefile: |
      .POSIX:
      V = src/a.c lib/b.c src/c.h xsrc/d.c src/e.cc
      all:
      	@echo $(V:src/%.c=%.o)
    expect:
      stdout: |
        a.o lib/b.c src/c.h xsrc/d.c src/e.cc

  - name: percent-alone-matches-every-word
    makefile: |
      .POSIX:
      V = a bc
      all:
      	@echo $(V:%=x%y)
    expect:
      stdout: |
        xay xbcy

  - name: only-a-prefix
    makefile: |
      .POSIX:
      V = liba b lib_c
      all:
      	@echo $(V:lib%=%)
    expect:
      stdout: |
        a b _c

  - name: percent-matches-no-characters
    makefile: |
      .POSIX:
      V = ab axb
      all:
      	@echo $(V:a%b=c%d)
    expect:
      stdout: |
        cd cxd

  - name: prefix-and-suffix-do-not-overlap
    makefile: |
      .POSIX:
      V = aba abba a
      all:
      	@echo $(V:ab%ba=x%y)
    expect:
      stdout: |
        aba xy a

  - name: no-percent-on-the-right
    makefile: |
      .POSIX:
      V = a.c b.h c.c
      all:
      	@echo $(V:%.c=source)
    expect:
      stdout: |
        source b.h source

  - name: nothing-on-the-right
    makefile: |
      .POSIX:
      V = a.c b.h c.c
      all:
      	@echo $(V:%.c=)
    expect:
      stdout: |
        b.h

  - name: second-percent-on-the-left-is-literal
    makefile: |
      .POSIX:
      V = a.% a.c
      all:
      	@echo $(V:%.%=%.x)
    expect:
      stdout: |
        a.x a.c

  - name: percent-only-on-the-right-is-literal
    makefile: |
      .POSIX:
      V = a.c
      all:
      	@echo $(V:.c=%.o)
    expect:
      stdout: |
        a%.o

  - name: blanks-make-no-empty-words
    makefile: |
      .POSIX:
      E =
      V = $(E) a 	b $(E)
      all:
      	@echo $(V:%=x%)
    expect:
      stdout: |
        xa xb

  - name: internal-macro
    makefile: |
      .POSIX:
      out: a.c b.c
      	@echo $(@:%=%.log) $(?:%.c=obj/%.o)
    files:
      a.c: ""
      b.c: ""
    expect:
      stdout: |
        out.log obj/a.o obj/b.o

  - name: in-a-target-line
    makefile: |
      .POSIX:
      V = a b
      all: $(V:%=%.out)
      $(V:%=%.out):
      	@echo $@
    expect:
      stdout: |
        a.out
        b.out

section: 6.3.1
rule: With a `%` on its left side, a substitution reference acts as `patsubst`.
cases:
  - name: prefix-and-suffix
    cites: [6.3.1/7, 6.3.1/8, 6.3.1/9, 6.3.1/10, 8.2/5, 8.2/7, 8.2/8]
    makefile: |
      l = src/a.c lib/b.c src/c.h
      all:
      	@echo '[$(l:src/%.c=obj/%.o)]'
    expect:
      stdout: |
        [obj/a.o lib/b.c src/c.h]
  - name: wraps-every-word
    cites: [6.3.1/9, 8.2/5, 8.2/7]
    makefile: |
      l = a b
      all:
      	@echo '[$(l:%=<%>)]'
    expect:
      stdout: |
        [<a> <b>]
  - name: replacement-without-percent
    cites: [6.3.1/9, 8.2/5, 8.2/7, 8.2/8]
    makefile: |
      l = a.c b.h c.c
      all:
      	@echo '[$(l:%.c=src)]'
    expect:
      stdout: |
        [src b.h src]
  - name: only-first-percent-of-the-replacement
    cites: [6.3.1/9, 8.2/9, 8.2/7]
    makefile: |
      l = a.c
      all:
      	@echo '[$(l:%.c=%-%)]'
    expect:
      stdout: |
        [a-%]
  - name: empty-stem
    cites: [6.3.1/9, 8.2/6, 8.2/7]
    makefile: |
      l = lib libm
      all:
      	@echo '[$(l:lib%=<%>)]'
    expect:
      stdout: |
        [<> <m>]
  - name: quoted-percent
    cites: [6.3.1/7, 6.3.1/9, 8.2/10, 8.2/7, 8.2/8, 8.2/12, 8.2/18]
    makefile: |
      l = 5%a 5xa
      all:
      	@echo '[$(l:5\%%=<%>)]'
    expect:
      stdout: |
        [<a> 5xa]
  - name: percent-only-in-the-replacement
    cites: [6.3.1/2, 6.3.1/5, 8.2/9]
    makefile: |
      l = a.c
      all:
      	@echo '[$(l:.c=%.o)]'
    expect:
      stdout: |
        [a%.o]

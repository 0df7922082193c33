section: 6.3.1
rule: "`$(var:a=b)` replaces `a` with `b` at the end of each word and nowhere else."
cases:
  - name: only-matching-words
    cites: [6.3.1/1, 6.3.1/2, 6.3.1/4]
    makefile: |
      l = x.md y.txt z.md
      all:
      	@echo '[$(l:.md=.html)] [$(l)]'
    expect:
      stdout: |
        [x.html y.txt z.html] [x.md y.txt z.md]
  - name: not-inside-a-word
    cites: [6.3.1/2, 6.3.1/3]
    makefile: |
      l = a.c.c a.cc .c.h
      all:
      	@echo '[$(l:.c=.o)]'
    expect:
      stdout: |
        [a.c.o a.cc .c.h]
  - name: whole-word
    cites: [6.3.1/2, 6.3.1/3]
    makefile: |
      l = in bin
      all:
      	@echo '[$(l:in=out)]'
    expect:
      stdout: |
        [out bout]
  - name: braces
    cites: [6.3.1/2]
    makefile: |
      l = a.c
      all:
      	@echo '${l:.c=.o}'
    expect:
      stdout: |
        a.o
  - name: value-is-expanded-first
    cites: [6.3.1/2, 8.2/19, 6.2.1/3]
    makefile: |
      l = $(a) b$(ext)
      a = a.c
      ext = .c
      all:
      	@echo '[$(l:.c=.o)]'
    expect:
      stdout: |
        [a.o b.o]

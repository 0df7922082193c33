section: 8.2
rule: A substitution reference gives what `patsubst` gives for the variable's value.
cases:
  - name: with-a-pattern
    cites: [8.2/18, 8.2/16, 8.2/7, 8.2/8]
    makefile: |
      v = a.c  d/b.c c.h
      all:
      	@echo '[$(v:%.c=o/%.o)]'
    expect:
      stdout: |
        [o/a.o o/d/b.o c.h]

  - name: with-a-suffix
    cites: [8.2/19, 8.2/21, 8.2/6, 8.2/7, 8.2/8]
    makefile: |
      v = a.c.c .c a.cc
      all:
      	@echo '[$(v:.c=.o)]'
    expect:
      stdout: |
        [a.c.o .o a.cc]

  - name: empty-suffix
    cites: [8.2/19, 8.2/16, 8.2/7, 6.2.2/4]
    makefile: |
      v = a   b
      all:
      	@echo '[$(v:=.o)]'
    expect:
      stdout: |
        [a.o b.o]

  - name: percent-only-in-the-replacement
    cites: [8.2/19, 8.2/9, 8.2/7, 8.2/8]
    makefile: |
      v = a.c b.h
      all:
      	@echo '[$(v:.c=%-%)]'
    expect:
      stdout: |
        [a%-% b.h]

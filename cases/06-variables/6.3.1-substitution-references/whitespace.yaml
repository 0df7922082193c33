section: 6.3.1
rule: Like `patsubst`, a substitution reference leaves single spaces between words.
cases:
  - name: blanks-are-folded
    cites: [6.3.1/5, 8.2/16, 6.5/12]
    makefile: |
      l = $(none)  a.c 	  b.h  $(none)
      all:
      	@echo '[$(l:.c=.o)]'
    expect:
      stdout: |
        [a.o b.h]
  - name: newline-ends-a-word
    cites: [6.3.1/3, 6.3.1/5, 8.2/16, 6.8/4]
    since: 4.2
    makefile: |
      define l
      a.c
      b.c
      endef
      all:
      	@echo '[$(l:.c=.o)]'
    expect:
      stdout: |
        [a.o b.o]
  - name: blanks-around-equals-are-significant
    rule: Blanks beside the `=` of a substitution reference are part of its two sides.
    cites: [6.3.1/2, 6.3.1/3]
    makefile: |
      l = a.c
      all:
      	@echo '[$(l:.c =.o)] [$(l:.c= .o)]'
    expect:
      stdout: |
        [a.c] [a .o]

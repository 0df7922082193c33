section: 6.3.1
rule: Either side of a substitution reference, or the variable, may be empty.
cases:
  - name: empty-replacement-strips
    makefile: |
      l = a.c b.h
      all:
      	@echo '[$(l:.c=)]'
    expect:
      stdout: |
        [a b.h]
  - name: empty-suffix-appends
    makefile: |
      l = a b
      all:
      	@echo '[$(l:=.o)]'
    expect:
      stdout: |
        [a.o b.o]
  - name: no-words-no-result
    makefile: |
      e =
      all:
      	@echo '[$(e:=.o)] [$(unset:%=x%)]'
    expect:
      stdout: |
        [] []
  - name: word-replaced-by-nothing
    basis: observed
    makefile: |
      l = a drop b
      all:
      	@echo '[$(l:drop=)]'
    expect:
      stdout: |
        [a  b]

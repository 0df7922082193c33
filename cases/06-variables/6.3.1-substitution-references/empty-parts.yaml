section: 6.3.1
rule: Either side of a substitution reference, or the variable, may be empty.
cases:
  - name: empty-replacement-strips
    cites: [6.3.1/2]
    makefile: |
      l = a.c b.h
      all:
      	@echo '[$(l:.c=)]'
    expect:
      stdout: |
        [a b.h]
  - name: empty-suffix-appends
    cites: [6.3.1/5, 8.2/19]
    makefile: |
      l = a b
      all:
      	@echo '[$(l:=.o)]'
    expect:
      stdout: |
        [a.o b.o]
  - name: no-words-no-result
    cites: [6.3.1/5, 6.3.1/9, 8.2/5, 6.5/12]
    makefile: |
      e =
      all:
      	@echo '[$(e:=.o)] [$(unset:%=x%)]'
    expect:
      stdout: |
        [] []
  - name: word-replaced-by-nothing
    basis: quirk
    note: GNU make keeps two spaces where a word became empty, and no makefile counts them.
    makefile: |
      l = a drop b
      all:
      	@echo '[$(l:drop=)]'
    expect:
      stdout: |
        [a  b]

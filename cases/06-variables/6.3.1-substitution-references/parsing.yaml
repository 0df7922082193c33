section: 6.3.1
rule: A substitution reference is split at its first colon and the next equals sign, after inner references are expanded.
cases:
  - name: no-equals-is-a-plain-name
    basis: quirk
    note: GNU make looks up a name that holds a colon, and no makefile writes such a reference on purpose.
    makefile: |
      l = a.c
      all:
      	@echo '[$(l:.c)]'
    expect:
      stdout: |
        []
  - name: second-equals-is-text
    basis: observed
    makefile: |
      l = a b
      all:
      	@echo '[$(l:%=%=1)]'
    expect:
      stdout: |
        [a=1 b=1]
  - name: second-colon-is-text
    basis: observed
    makefile: |
      l = a: b
      all:
      	@echo '[$(l::=!)]'
    expect:
      stdout: |
        [a! b]
  - name: comma-is-text
    basis: observed
    makefile: |
      l = a,1 b,2
      all:
      	@echo '[$(l:,1=,9)]'
    expect:
      stdout: |
        [a,9 b,2]
  - name: substitution-from-one-variable
    basis: observed
    makefile: |
      l = a.c
      change = .c=.o
      all:
      	@echo '[$(l:$(change))]'
    expect:
      stdout: |
        [a.o]

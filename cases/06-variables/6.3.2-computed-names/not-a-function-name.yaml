section: 6.3.2
rule: A function's name cannot be computed; the whole text is taken as a variable name.
cases:
  - name: whole-name
    makefile: |
      f = words
      all:
      	@echo '[$($(f) a b)] [$(words a b)]'
    expect:
      stdout: |
        [] [2]
  - name: part-of-the-name
    makefile: |
      f = first
      all:
      	@echo '[$($(f)word a b)]'
    expect:
      stdout: |
        []
  - name: finds-the-variable-of-that-name
    basis: observed
    makefile: |
      name = sort b a
      $(name) = a variable
      f = sort
      all:
      	@echo '[$($(f) b a)]'
    expect:
      stdout: |
        [a variable]

section: 6.3.2
rule: A function's name cannot be computed; the whole text is taken as a variable name.
cases:
  - name: whole-name
    cites: [6.3.2/21, 6.3.2/22, 6.3.2/23, 6.5/12, 8.2/53]
    makefile: |
      f = words
      all:
      	@echo '[$($(f) a b)] [$(words a b)]'
    expect:
      stdout: |
        [] [2]
  - name: part-of-the-name
    cites: [6.3.2/21, 6.3.2/22, 6.5/12]
    makefile: |
      f = first
      all:
      	@echo '[$($(f)word a b)]'
    expect:
      stdout: |
        []
  - name: finds-the-variable-of-that-name
    basis: quirk
    note: It needs a variable whose name holds blanks, which the manual does not allow.
    makefile: |
      name = sort b a
      $(name) = a variable
      f = sort
      all:
      	@echo '[$($(f) b a)]'
    expect:
      stdout: |
        [a variable]

section: 8.4
rule: >-
  `if` gives its second argument when the first expands to any text, and otherwise its third or
  nothing.
cases:
  - name: true-and-false
    cites: [8.4/6, 8.4/7, 8.4/8, 8.4/9, 6.5/12]
    makefile: |
      all:
      	@echo '[$(if x,yes,no)]'
      	@echo '[$(if $(none),yes,no)]'
    expect:
      stdout: |
        [yes]
        [no]

  - name: no-else-part
    cites: [8.4/4, 8.4/8, 8.4/10]
    makefile: |
      all:
      	@echo '[$(if x,yes)]'
      	@echo '[$(if ,yes)]'
    expect:
      stdout: |
        [yes]
        []

  - name: zero-and-false-are-true
    cites: [8.4/6, 8.4/8]
    makefile: |
      all:
      	@echo '[$(if 0,yes,no) $(if false,yes,no)]'
    expect:
      stdout: |
        [yes yes]

  - name: value-that-expands-to-nothing
    cites: [8.4/5, 8.4/7, 8.4/9, 6.5/12]
    makefile: |
      v = $(none)
      all:
      	@echo '[$(if $(v),yes,no)]'
    expect:
      stdout: |
        [no]

  - name: nested
    cites: [8.4/5, 8.4/8, 8.4/9, 8.4/6, 8.4/7, 8.4/10]
    makefile: |
      all:
      	@echo '[$(if $(if ,a,),1,$(if b,2,3))]'
    expect:
      stdout: |
        [2]

  - name: else-part-takes-further-commas
    basis: observed
    makefile: |
      all:
      	@echo '[$(if ,a,-Wl,-s,)] [$(if x,-Wl,-s,c)]'
    expect:
      stdout: |
        [-Wl,-s,] [-Wl]

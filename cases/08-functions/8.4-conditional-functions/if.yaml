section: 8.4
rule: >-
  `if` gives its second argument when the first expands to any text, and otherwise its third or
  nothing.
cases:
  - name: true-and-false
    makefile: |
      all:
      	@echo '[$(if x,yes,no)]'
      	@echo '[$(if $(none),yes,no)]'
    expect:
      stdout: |
        [yes]
        [no]

  - name: no-else-part
    makefile: |
      all:
      	@echo '[$(if x,yes)]'
      	@echo '[$(if ,yes)]'
    expect:
      stdout: |
        [yes]
        []

  - name: zero-and-false-are-true
    makefile: |
      all:
      	@echo '[$(if 0,yes,no) $(if false,yes,no)]'
    expect:
      stdout: |
        [yes yes]

  - name: value-that-expands-to-nothing
    makefile: |
      v = $(none)
      all:
      	@echo '[$(if $(v),yes,no)]'
    expect:
      stdout: |
        [no]

  - name: nested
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
      	@echo '[$(if ,a,b,c)]'
    expect:
      stdout: |
        [b,c]

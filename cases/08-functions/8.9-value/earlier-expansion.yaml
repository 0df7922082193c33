section: 8.9
rule: >-
  `value` does not undo an expansion that has already happened.
cases:
  - name: simple-variable
    makefile: |
      a = one
      v := $(a) $$b
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [one $b]

  - name: escaped-immediate-assignment
    since: 4.4
    makefile: |
      a = one
      v :::= $(a) $$b
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [one $$b]

section: 8.9
rule: >-
  `value` does not undo an expansion that has already happened.
cases:
  - name: simple-variable
    cites: [8.9/2]
    makefile: |
      a = one
      v := $(a) $$b
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [one $b]

  - name: escaped-immediate-assignment
    cites: [8.9/2, 8.9/7, 6.2.3/2, 6.2.3/3]
    since: 4.4
    makefile: |
      a = one
      v :::= $(a) $$b
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [one $$b]

section: 6.5
rule: References and functions in the name are expanded when the line is read.
cases:
  - name: function-call
    cites: [6.5/9, 8.2/2]
    makefile: |
      $(subst -,_,my-var) = x
      all:
      	@echo '[$(my_var)]'
    expect:
      stdout: |
        [x]
  - name: prefix-switches-an-assignment-off
    cites: [6.5/9, 6.5/12, 9.5/1]
    makefile: |
      $(loud)quiet = yes
      all:
      	@echo '[$(quiet)]'
    steps:
      - expect:
          stdout: |
            [yes]
      - args: [loud=1]
        expect:
          stdout: |
            []
  - name: empty-name-is-an-error
    rule: An assignment whose name expands to nothing is an error.
    basis: observed
    makefile: |
      $(name) = x
      all:
      	@echo '[$(v)]'
    steps:
      - args: [name=v]
        expect:
          stdout: |
            [x]
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2
  - name: expansion-may-supply-forbidden-characters
    basis: quirk
    note: GNU make accepts `=` and `#` in a computed name, although the manual excludes them from names.
    makefile: |
      name = a=b\#c
      $(name) = x
      all:
      	@echo '[$($(name))] [$(a)]'
    expect:
      stdout: |
        [x] []

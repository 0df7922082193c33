section: 6.5
rule: References and functions in the name are expanded when the line is read.
cases:
  - name: function-call
    makefile: |
      $(subst -,_,my-var) = x
      all:
      	@echo '[$(my_var)]'
    expect:
      stdout: |
        [x]
  - name: prefix-switches-an-assignment-off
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
    basis: observed
    makefile: |
      name = a=b\#c
      $(name) = x
      all:
      	@echo '[$($(name))] [$(a)]'
    expect:
      stdout: |
        [x] []

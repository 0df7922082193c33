section: 6.9
rule: The text after `undefine` is expanded and names one variable.
since: 3.82
cases:
  - name: computed-with-a-comment
    basis: observed
    makefile: |
      which = v
      v = 1
      undefine   $(which)  # gone
      all:
      	@echo '[$(v)] [$(which)]'
    expect:
      stdout: |
        [] [v]
  - name: two-words-are-one-name
    basis: quirk
    note: GNU make takes both words as one name and so removes nothing, which no makefile intends.
    makefile: |
      a = 1
      b = 2
      undefine a b
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [1] [2]
  - name: empty-name-is-an-error
    basis: quirk
    note: The manual does not say what `undefine` without a name does, and no working makefile has one.
    makefile: |
      undefine $(name)
      all:
      	@echo 'ok'
    steps:
      - args: [name=v]
        expect:
          stdout: |
            ok
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2

section: 8
rule: The result of a function takes the place of the call, with nothing added on either side.
cases:
  - name: joins-the-text-around-it
    makefile: |
      all:
      	@echo '[pre$(subst a,o,cat)post]'
      	@echo '[$(firstword a b)$(firstword c d)]'
    expect:
      stdout: |
        [precotpost]
        [ac]

  - name: result-is-not-expanded-again
    makefile: |
      x = wrong
      all:
      	@echo '[$(subst D,$$,D(x))]'
    expect:
      stdout: |
        [$(x)]

section: 8
rule: The result of a function takes the place of the call, with nothing added on either side.
cases:
  - name: joins-the-text-around-it
    cites: [8/2, 8/3, 8.2/2, 8.2/56]
    makefile: |
      all:
      	@echo '[pre$(subst a,o,cat)post]'
      	@echo '[$(firstword a b)$(firstword c d)]'
    expect:
      stdout: |
        [precotpost]
        [ac]

  - name: result-is-not-expanded-again
    cites: [8/3, 8.2/3, 6.1/5, 8.2/2]
    makefile: |
      x = wrong
      all:
      	@echo '[$(subst D,$$,D(x))]'
    expect:
      stdout: |
        [$(x)]

section: 8.11
rule: The argument of `origin` is the name of a variable, and may be computed.
cases:
  - name: computed
    makefile: |
      n = CC
      all:
      	@echo '[$(origin n) $(origin $(n))]'
    expect:
      stdout: |
        [file default]

  - name: value-is-not-expanded
    makefile: |
      v = $(v)
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]

  - name: trailing-blank-or-no-name
    basis: observed
    makefile: |
      v = 1
      all:
      	@echo '[$(origin v ) $(origin )]'
    expect:
      stdout: |
        [undefined undefined]

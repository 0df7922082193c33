section: 8.11
rule: The argument of `origin` is the name of a variable, and may be computed.
cases:
  - name: computed
    cites: [8.11/3, 8.11/4, 8.11/6, 8.11/9, 8.11/13]
    makefile: |
      n = CC
      all:
      	@echo '[$(origin n) $(origin $(n))]'
    expect:
      stdout: |
        [file default]

  - name: value-is-not-expanded
    cites: [8.11/1, 8.11/13]
    makefile: |
      v = $(v)
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]

  - name: trailing-blank-or-no-name
    basis: quirk
    note: GNU make finds no variable if a blank follows the name, which is only ever a makefile's mistake.
    makefile: |
      v = 1
      all:
      	@echo '[$(origin v ) $(origin )]'
    expect:
      stdout: |
        [undefined undefined]

section: 6.8
rule: The `define` line holds a name, which is expanded, an optional operator, and nothing else.
cases:
  - name: blanks-and-comment
    cites: [6.8/3, 3.1/15, 3.1/18, 6.5/4]
    makefile: |2
        define   v   # about v
      text
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [text]
  - name: function-in-the-name
    cites: [6.8/3, 6.8/7, 8.2/2, 6.8/4, 6.8/8]
    since: 3.82
    makefile: |
      define $(subst -,_,a-b) =
      text
      endef
      all:
      	@echo '[$(a_b)]'
    expect:
      stdout: |
        [text]
  - name: text-after-the-operator
    basis: quirk
    note: GNU make warns of text after the operator and drops it, and no correct makefile has such text.
    since: 3.82
    makefile: |
      define v = stray
      text
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [text]
      stderr: |
        Makefile:1: extraneous text after 'define' directive
  - name: missing-name
    basis: quirk
    note: The manual does not say what a `define` without a name does, and no working makefile has one.
    since: 3.82
    makefile: |
      define $(name)
      text
      endef
      all:
      	@echo '[$(v)]'
    steps:
      - args: [name=v]
        expect:
          stdout: |
            [text]
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2

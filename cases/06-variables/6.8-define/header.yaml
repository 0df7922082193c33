section: 6.8
rule: The `define` line holds a name, which is expanded, an optional operator, and nothing else.
cases:
  - name: blanks-and-comment
    basis: observed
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
    basis: observed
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
    since: 3.82
    basis: observed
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

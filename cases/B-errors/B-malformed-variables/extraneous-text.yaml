section: B
rule: Text after the operator of `define`, or after `endef`, draws a message and is ignored.
basis: observed
cases:
  - name: after-define
    since: 3.82
    makefile: |
      define v = junk
      body
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [body]
      stderr: |
        Makefile:1: extraneous text after 'define' directive

  - name: after-endef
    makefile: |
      define v
      body
      endef junk
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [body]
      stderr: |
        Makefile:3: extraneous text after 'endef' directive

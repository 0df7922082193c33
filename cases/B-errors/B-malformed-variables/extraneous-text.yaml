section: B
rule: Text after the operator of `define`, or after `endef`, draws a message and is ignored.
basis: quirk
cases:
  - name: after-define
    note: The manual allows nothing more on these lines, and going on with a warning is GNU make's own choice.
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
    note: The manual allows nothing more on these lines, and going on with a warning is GNU make's own choice.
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

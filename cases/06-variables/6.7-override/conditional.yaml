section: 6.7
rule: "`override` with `?=` still assigns only to an undefined variable."
cases:
  - name: command-line-value-stays
    cites: [6.2.4/2, 6.7/2, 9.5/1]
    makefile: |
      override v ?= file
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
  - name: new-variable-is-protected
    cites: [6.7/5, 6.7/6, 6.2.4/3]
    makefile: |
      override v ?= first
      v = second
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [first]
  - name: existing-variable-gains-no-protection
    basis: quirk
    note: An `override` with a `?=` that does nothing leaves no mark in GNU make, and no makefile depends on that.
    makefile: |
      v = first
      override v ?= second
      v = third
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [third]

section: 6.7
rule: "`override` with `?=` still assigns only to an undefined variable."
cases:
  - name: command-line-value-stays
    makefile: |
      override v ?= file
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
  - name: new-variable-is-protected
    makefile: |
      override v ?= first
      v = second
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [first]
  - name: existing-variable-gains-no-protection
    basis: observed
    makefile: |
      v = first
      override v ?= second
      v = third
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [third]

section: 6.11
rule: >-
  A global `override` beats a target-specific `+=`. A plain target-specific assignment is a variable of its own, and hides it.
cases:
  - name: plain-assignment
    basis: observed
    note: >-
      6.11 keeps a target's variable apart from the global one, and GNU make lets a plain target-specific value hide a global `override`.
    makefile: |
      override v = forced
      all: v = local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]
  - name: plain-append
    erratum: target-value-beats-override
    note: The manual has an append without `override` ignored once the variable is overridden (6.7). GNU make applies a target-specific one.
    makefile: |
      override v = forced
      all: v += local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [forced]
    gnu:
      stdout: |
        [forced local]
  - name: another-override-wins
    makefile: |
      override v = forced
      all: override v = local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]

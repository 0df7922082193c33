section: 6.11
rule: A global `override` beats a target-specific assignment that lacks it.
cases:
  - name: plain-assignment
    cites: [6.7/5, 6.7/6, 6.11/12, 6.11/4]
    erratum: target-value-hides-override
    note: >-
      The manual ranks `override` above every other assignment, and gives a target-specific one no special rank.
      GNU make lets a plain target-specific value hide a global `override`.
    makefile: |
      override v = forced
      all: v = local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [forced]
    gnu:
      stdout: |
        [local]
  - name: plain-append
    cites: [6.7/6, 6.11/12, 6.11/4]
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
    cites: [6.7/5, 6.11/14, 6.11/4]
    makefile: |
      override v = forced
      all: override v = local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]

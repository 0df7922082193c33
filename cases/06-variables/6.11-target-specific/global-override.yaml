section: 6.11
rule: A target-specific value ranks as an ordinary makefile assignment, so a global `override` beats it.
cases:
  - name: plain-assignment
    erratum: target-value-beats-override
    note: The manual lets only another `override` outrank an `override` (6.7), and gives target-specific values no special rank. GNU make uses the plain target-specific value.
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

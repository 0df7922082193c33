section: 6.14
rule: A global `.EXTRA_PREREQS` applies to every target that has no value of its own, except the extra prerequisite itself.
cases:
  - name: every-target
    cites: [6.14/65, 10.5.3/12, 4.2/15, 4.3/2]
    since: 4.3
    makefile: |
      .EXTRA_PREREQS = tool
      all: a b
      a b:
      	@echo '$@'
    files:
      a: {age: 100}
      b: {age: 100}
      tool: {age: 50}
    expect:
      stdout: |
        a
        b
      any_order: true
  - name: not-its-own-prerequisite
    cites: [6.14/65, 6.14/66, 4.3/2, B/28]
    since: 4.3
    makefile: |
      .EXTRA_PREREQS = tool
      all:
      	@echo 'all'
      tool:
      	@echo 'tool'
    expect:
      stdout: |
        tool
        all
      exact: [stderr]
  - name: own-value-replaces-it
    cites: [6.14/65, 6.11/4, 4.3/2]
    since: 4.3
    makefile: |
      .EXTRA_PREREQS = general
      all: .EXTRA_PREREQS = special
      all:
      	@echo 'all'
      general:
      	@echo 'general'
      special: .EXTRA_PREREQS =
      special:
      	@echo 'special'
    expect:
      stdout: |
        special
        all
  - name: target-with-an-unrelated-variable
    cites: [6.14/65, 6.11/4, 4.3/2]
    erratum: extra-prereqs-lost
    note: The manual exempts only targets that set `.EXTRA_PREREQS` themselves. GNU make exempts a target that has any target-specific variable.
    makefile: |
      .EXTRA_PREREQS = tool
      all: other = x
      all:
      	@echo 'all'
      tool:
      	@echo 'tool'
    expect:
      stdout: |
        tool
        all
    gnu:
      stdout: |
        all
  - name: target-of-a-pattern-rule
    cites: [6.14/65, 10.5.3/12, 9.2/8, 10.5.1/8, 4.3/2]
    since: 4.3
    makefile: |
      .EXTRA_PREREQS = tool
      %.out: %.in
      	@echo '$@'
      tool:
      	@echo 'tool'
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        tool
        a.out

section: 6.14
rule: Each word of a target's `.EXTRA_PREREQS` is a prerequisite of that target.
since: 4.3
cases:
  - name: are-built
    cites: [6.14/55, 6.11/4, 4.3/2]
    makefile: |
      all: .EXTRA_PREREQS = a b
      all:
      	@echo 'all'
      a b:
      	@echo 'extra'
    expect:
      stdout: |
        extra
        extra
        all
  - name: newer-one-forces-a-rebuild
    cites: [6.14/55, 6.11/4, 4.2/15]
    makefile: |
      out: .EXTRA_PREREQS = tool
      out:
      	@echo 'rebuilt'
    files:
      out: {age: 50}
      tool: {age: 100}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - age: {tool: 10}
        expect:
          stdout: |
            rebuilt
  - name: missing-one-is-an-error
    cites: [6.14/55, B/19, 6.11/4, 9/7]
    makefile: |
      all: .EXTRA_PREREQS = ghost
      all:
      	@echo 'all'
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'ghost', needed by 'all'.  Stop.
          stderr_has: [ghost]
          status: 2
      - files: {ghost: ""}
        expect:
          stdout: |
            all
  - name: from-an-earlier-makefile
    cites: [6.14/55, 6.14/64, 6.11/4, 4.3/2, 3.2/11, 3.2/12]
    makefile: |
      all:
      	@echo 'all'
      tool:
      	@echo 'tool'
    files:
      more.mk: |
        all: .EXTRA_PREREQS = tool
    args: [-f, more.mk, -f, Makefile]
    expect:
      stdout: |
        tool
        all
  - name: built-after-normal-prerequisites
    basis: quirk
    note: GNU make happens to build extra prerequisites last, and a makefile cannot count on any order.
    makefile: |
      all: .EXTRA_PREREQS = extra
      all: normal
      extra normal:
      	@echo '$@'
    expect:
      stdout: |
        normal
        extra
  - name: value-is-expanded
    cites: [6.14/55, 6.14/63, 6.2.1/3, 4.3/2]
    makefile: |
      all: .EXTRA_PREREQS = $(late)
      all:
      	@echo 'all'
      tool:
      	@echo 'tool'
      late = tool
    expect:
      stdout: |
        tool
        all

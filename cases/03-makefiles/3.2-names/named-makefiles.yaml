section: 3.2
rule: Makefiles named with `-f` or `--file` are read in order, in place of the default ones.
cases:
  - name: default-names-are-not-read
    cites: [3.2/9, 3.2/10, 3.2/13, 6.5/12]
    makefile: |
      x = default
    files:
      GNUmakefile: |
        this is not a makefile
      other: |
        all: ; @echo '[$(x)]'
    args: [--file=other]
    expect:
      stdout: |
        []

  - name: order-sets-values-and-the-default-goal
    cites: [3.2/11, 3.2/12, 4/4, 6.6/3, 6.6/6, 5.1.2/2]
    files:
      a.mk: |
        x += a
        one: ; @echo one $(x)
      b.mk: |
        x += b
        two: ; @echo two $(x)
    steps:
      - args: [-f, a.mk, -f, b.mk]
        expect:
          stdout: |
            one a b
      - args: [-f, b.mk, --file=a.mk]
        expect:
          stdout: |
            two b a

  - name: no-fallback-when-it-is-missing
    cites: [3.2/10, 3.2/13, B/25, 9/7]
    makefile: |
      all: ; @echo default
    steps:
      - expect:
          stdout: |
            default
      - args: [-f, absent.mk]
        expect:
          stderr: |
            make: absent.mk: No such file or directory
            make: *** No rule to make target 'absent.mk'.  Stop.
          status: 2
          stderr_has: [absent.mk]
      - args: [-f, Makefile]
        expect:
          stdout: |
            default

  - name: a-rule-does-not-continue-into-the-next-file
    cites: [3.2/12, 5.1/6, 3.2/11]
    erratum: named-makefiles-not-concatenated
    note: The manual has the makefiles of several `-f` options concatenated. GNU make ends a rule with its file, and rejects a recipe line at the start of the next. The case is named for GNU make's side.
    files:
      a.mk: |
        all:
        	@echo first
      b.mk: |2
        	@echo second
    steps:
      - args: [-f, a.mk]
        expect:
          stdout: |
            first
      - args: [-f, a.mk, -f, b.mk]
        expect:
          stdout: |
            first
            second
        gnu:
          stdout: ""
          stderr: |
            b.mk:1: *** recipe commences before first target.  Stop.
          status: 2

section: 3.2
rule: Makefiles named with `-f` or `--file` are read in order, in place of the default ones.
cases:
  - name: default-names-are-not-read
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
    basis: observed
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
          stderr: |
            b.mk:1: *** recipe commences before first target.  Stop.
          status: 2

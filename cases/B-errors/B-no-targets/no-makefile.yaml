section: B
rule: With no goal and no makefile, make fails.
cases:
  - name: other-names-are-not-read
    files:
      rules.mk: |
        all: ; @echo ran
    steps:
      - expect:
          stderr: |
            make: *** No targets specified and no makefile found.  Stop.
          status: 2
      - args: [-f, rules.mk]
        expect:
          stdout: |
            ran

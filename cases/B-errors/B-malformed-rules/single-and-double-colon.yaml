section: B
rule: A target with both ordinary and double-colon rules is a fatal error.
basis: observed
cases:
  - name: single-first
    makefile: |
      widget: ; @echo one
      widget:: ; @echo two
    steps:
      - expect:
          stderr: |
            Makefile:2: *** target file 'widget' has both : and :: entries.  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget:: ; @echo one
          widget:: ; @echo two
        expect:
          stdout: |
            one
            two

  - name: double-first
    makefile: |
      widget:: ; @echo one
      widget: other
    steps:
      - expect:
          stderr: |
            Makefile:2: *** target file 'widget' has both : and :: entries.  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget:: ; @echo one
        expect:
          stdout: |
            one

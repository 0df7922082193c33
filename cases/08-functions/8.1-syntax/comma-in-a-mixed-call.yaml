section: 8.1
rule: >-
  Only the call's own delimiters are matched, so a comma in a nested call of the other kind splits the
  outer arguments.
basis: quirk
cases:
  - name: inner-call-is-cut-short
    note: GNU make cuts the inner call at its comma and stops, and a make that reads the call whole breaks no makefile.
    makefile: |
      all:
      	@echo $(addprefix ${subst a,o,cat},s)
    steps:
      - expect:
          stderr: |
            Makefile:2: *** unterminated call to function 'subst': missing '}'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo $(addprefix $(subst a,o,cat),s)
        expect:
          stdout: |
            cots

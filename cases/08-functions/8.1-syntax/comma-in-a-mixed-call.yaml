section: 8.1
rule: >-
  Only the call's own delimiters are matched, so a comma in a nested call of the other kind splits the
  outer arguments.
basis: observed
cases:
  - name: inner-call-is-cut-short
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

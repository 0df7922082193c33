section: 3.1
rule: A NUL byte hides the rest of its line.
basis: observed
cases:
  - name: at-the-start-warns
    makefile: |
      v = one
      {{x00}}v = two
      all:
      	@echo $(v)
    expect:
      stdout: |
        one
      stderr: |
        Makefile:2: warning: NUL character seen; rest of line ignored
  - name: in-the-middle-joins-the-next-line
    makefile: |
      v = one{{x00}}hidden
      two
      all:
      	@echo $(v)
    expect:
      stdout: |
        onetwo

section: 3.1
rule: A NUL hides the rest of its line, also at the end of the makefile.
basis: observed
cases:
  - name: in-an-assignment
    makefile: |
      all: ; @echo '$(v)'
      v = seen{{x00}}hidden
    expect:
      stdout: |
        seen

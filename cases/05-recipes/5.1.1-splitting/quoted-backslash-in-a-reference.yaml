section: 5.1.1
rule: Inside a reference, a doubled backslash does not continue the line.
basis: observed
cases:
  - name: three-backslashes
    makefile: |
      all:
      	@printf '%s\n' '$(words a\\\
      	b)'
    expect:
      stdout: |
        2

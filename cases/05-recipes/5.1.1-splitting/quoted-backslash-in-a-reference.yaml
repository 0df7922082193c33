section: 5.1.1
rule: Inside a reference, a doubled backslash does not continue the line.
basis: quirk
cases:
  - name: three-backslashes
    note: GNU make reads three backslashes inside a reference in its own way, and no real recipe has them there.
    makefile: |
      all:
      	@printf '%s\n' '$(words a\\\
      	b)'
    expect:
      stdout: |
        2

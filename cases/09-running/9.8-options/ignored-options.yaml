section: 9.8
rule: The options -b and -m are accepted and do nothing.
cites: [9.8/2, 9.2/8]
cases:
  - name: short-b
    makefile: |
      all: ; @echo all
      other: ; @echo other
    args: [-b, other]
    expect:
      stdout: |
        other
  - name: short-m
    makefile: |
      all: ; @echo all
      other: ; @echo other
    args: [-m, other]
    expect:
      stdout: |
        other

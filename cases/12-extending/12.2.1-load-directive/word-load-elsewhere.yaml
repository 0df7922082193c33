section: 12.2.1
rule: The word `load` is a directive only when no assignment or colon follows it directly.
basis: observed
cases:
  - name: variable-and-target
    makefile: |
      load = value
      load: ; @echo $@ $(load)
    expect:
      stdout: |
        load value

section: 8.11
rule: A pattern-specific value has the origin that its line gives it.
cites: [8.11/15, 6.12/6, 6.12/2]
cases:
  - name: override
    makefile: |
      %.x: override v = 1
      %.x: override w := 1
      a.x: ; @echo $(origin v) $(origin w)
    expect:
      stdout: |
        override override

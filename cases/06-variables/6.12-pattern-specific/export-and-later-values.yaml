section: 6.12
rule: In GNU make, a pattern's later assignment without `export` undoes the `export` of an earlier one.
basis: quirk
cases:
  - name: export-is-lost-to-a-later-pattern-value
    note: A target's own later assignment keeps the mark, and so does a global one.
    makefile: |
      %.x: export v = one
      %.x: v += two
      a.x:
      	@echo "[$(v)] [$$v]"
    expect:
      stdout: |
        [one two] []

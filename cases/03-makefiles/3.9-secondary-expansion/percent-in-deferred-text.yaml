section: 3.9
rule: Only the first `%` of each word stands for the stem.
basis: quirk
cases:
  - name: second-percent-stays
    note: GNU make leaves a second `%` in a word as it is, and no makefile wants a file of such a name.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      n.out: %.out: %-%$$(none) %.b
      	@echo $^
    files: {"n-%": "", n.b: ""}
    expect:
      stdout: |
        n-% n.b

section: 3.9
rule: Only the first `%` of each word stands for the stem.
basis: observed
cases:
  - name: second-percent-stays
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      n.out: %.out: %-%$$(none) %.b
      	@echo $^
    files: {"n-%": "", n.b: ""}
    expect:
      stdout: |
        n-% n.b

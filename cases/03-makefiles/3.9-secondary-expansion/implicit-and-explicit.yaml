section: 3.9
rule: An implicit rule puts its prerequisites before those that await secondary expansion.
basis: observed
cases:
  - name: order
    makefile: |
      .SECONDEXPANSION:
      n.out: $$(extra)
      %.out: %.in
      	@echo $^
      extra = more
    files: {n.in: "", more: ""}
    expect:
      stdout: |
        n.in more

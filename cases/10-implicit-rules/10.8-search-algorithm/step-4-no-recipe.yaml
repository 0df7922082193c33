section: 10.8
rule: A rule without a recipe never applies, even when its prerequisites exist.
cites: [10.8/11, 10.5.3/26, 9.2/8, 10.5.1/8]
cases:
  - name: passed-over
    makefile: |
      %.up: %.one
      %.up: %.two ; @echo $^
      unused:
    files: {n.one: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two

section: 10.8
rule: Each target pattern is tried against the whole name if it has a slash, and against the file part if not.
cases:
  - name: both-kinds-in-one-rule
    cites: [10.8/8, 10.8/9, 10.5.3/35, 10.5.3/12, 10.5.3/34, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      gen/%.one %.two: ; @echo $@ $*
      unused:
    args: [gen/m.one, sub/n.two]
    expect:
      stdout: |
        gen/m.one m
        sub/n.two sub/n
  - name: second-pattern-excludes-match-anything
    cites: [10.8/8, 10.8/10, 10.5.3/12, 9.6/10, 9.2/8, 10.5.1/8, 10.5.5/1]
    makefile: |
      %.one %.two: %.gone ; @echo no
      %: %.raw ; @echo $@
      unused:
    files: {n.two.raw: ""}
    steps:
      - args: [n.two]
        expect:
          stderr: |
            make: *** No rule to make target 'n.two'.  Stop.
          status: 2
          stderr_has: [n.two]
      - files: {n.three.raw: ""}
        args: [n.three]
        expect:
          stdout: |
            n.three

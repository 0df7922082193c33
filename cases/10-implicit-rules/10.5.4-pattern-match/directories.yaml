section: 10.5.4
rule: A pattern without a slash is matched against the file part, and the directory goes in front of the prerequisites.
cases:
  - name: prefix-pattern
    cites: [10.5.4/7, 10.5.4/10, 10.5.4/11, 10.5.4/12, 10.5.3/18, 10.5.3/34, 9.2/8, 10.5.1/8]
    makefile: |
      out-%: in-%.txt ; @echo $* $<
      unused:
    files: {x/y/in-n.txt: ""}
    args: [x/y/out-n]
    expect:
      stdout: |
        x/y/n x/y/in-n.txt
  - name: prerequisite-pattern-with-slash
    cites: [10.5.4/8, 10.5.4/9, 10.8/14, 10.5.3/18, 9.2/8, 10.5.1/8, 10.5.4/7]
    makefile: |
      %.up: src/%.low ; @echo $<
      unused:
    files: {x/src/n.low: "", src/x/n.low: ""}
    args: [x/n.up]
    expect:
      stdout: |
        x/src/n.low
  - name: prefix-does-not-match-a-directory
    cites: [10.5.4/7, 10.8/6, 10.8/7, 10.8/9, 10.5.3/34, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      out%: ; @echo $*
      unused:
    steps:
      - args: [outer/n]
        expect:
          stderr: |
            make: *** No rule to make target 'outer/n'.  Stop.
          status: 2
          stderr_has: [outer/n]
      - args: [outer]
        expect:
          stdout: |
            er
  - name: fixed-prerequisite-gets-no-directory
    cites: [10.5.1/11, 3.9/43, 3.9/45, 10.5.3/26, 10.5.3/31, 9.2/8, 10.5.1/8, 10.5.4/7, 10.5.4/8]
    note: A prerequisite without a `%` is the same for every target, as the example in 3.9 shows. The summary in 10.8 leaves out this exception.
    makefile: |
      %.up: %.low common ; @echo $^
      unused:
    files: {x/n.low: "", common: "", x/common: ""}
    args: [x/n.up]
    expect:
      stdout: |
        x/n.low common

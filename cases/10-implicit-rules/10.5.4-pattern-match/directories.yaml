section: 10.5.4
rule: A pattern without a slash is matched against the file part, and the directory goes in front of the prerequisites.
cases:
  - name: prefix-pattern
    makefile: |
      out-%: in-%.txt ; @echo $* $<
      unused:
    files: {x/y/in-n.txt: ""}
    args: [x/y/out-n]
    expect:
      stdout: |
        x/y/n x/y/in-n.txt
  - name: prerequisite-pattern-with-slash
    makefile: |
      %.up: src/%.low ; @echo $<
      unused:
    files: {x/src/n.low: "", src/x/n.low: ""}
    args: [x/n.up]
    expect:
      stdout: |
        x/src/n.low
  - name: prefix-does-not-match-a-directory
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
    basis: observed
    makefile: |
      %.up: %.low common ; @echo $^
      unused:
    files: {x/n.low: "", common: "", x/common: ""}
    args: [x/n.up]
    expect:
      stdout: |
        x/n.low common

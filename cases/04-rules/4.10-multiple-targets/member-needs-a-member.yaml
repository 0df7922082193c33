section: 4.10
rule: A grouped target that needs another target of its group is a cycle, which is dropped.
basis: observed
since: 4.3
cases:
  - name: both-are-made
    makefile: |
      first: second
      first second &: ; @echo made >>log; touch first second
    expect:
      stderr: |
        make: Circular second <- second dependency dropped.
        {{lines}}
      files: {log: "made\n", first: "", second: ""}

section: 4.10
rule: A grouped target that needs another target of its group is a cycle, which is dropped.
basis: observed
since: 4.3
cases:
  - name: both-are-made
    makefile: |
      first: second
      first second &: ; @touch first second
    expect:
      stderr: |
        make: Circular {{any}} <- second dependency dropped.
      files: {first: "", second: ""}

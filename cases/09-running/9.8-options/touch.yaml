section: 9.8
rule: The -t option touches targets in place of running their recipes.
cites: [9.8/105, 9.3/19]
cases:
  - name: short-t
    makefile: |
      out: ; echo text >out
    args: [-t]
    expect:
      stdout: |
        touch out
      files: {out: ""}
  - name: touch
    makefile: |
      out: ; echo text >out
    args: [--touch]
    expect:
      stdout: |
        touch out
      files: {out: ""}

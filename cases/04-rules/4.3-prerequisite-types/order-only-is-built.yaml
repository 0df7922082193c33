section: 4.3
rule: A prerequisite after `|` is brought up to date before the target.
cases:
  - name: before-the-target
    cites: [4.3/2, 4.3/5, 4.3/6, 4.3/7, 10.5.3/12, 4.10/4]
    makefile: |
      out: a | b c ; @cat a b c
      a b c: ; @echo $@ > $@
    expect:
      stdout: |
        a
        b
        c
    writes: [a, b, c]

  - name: even-if-the-target-is-current
    cites: [4.3/5, 4.3/6, 4.3/11, 4.2/15, 5.2/1, 4.3/7, 2.3/8]
    makefile: |
      out: | tool ; @echo out
      tool: source ; touch tool
    files:
      out: {age: 20}
      tool: {age: 30}
      source: {age: 10}
    expect:
      stdout: |
        touch tool
    writes: [tool]

  - name: must-exist-or-have-a-rule
    cites: [4.3/5, 4.3/6, B/19, 9.6/10, 4.3/7]
    makefile: |
      out: a | gone ; @echo out
      a: ; @touch a
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'gone', needed by 'out'.  Stop.
          status: 2
          stderr_has: [gone]
        writes: [a]
      - files: {gone: ""}
        expect:
          stdout: |
            out
        writes: [a]

  - name: failure-stops-the-target
    cites: [4.3/5, 4.3/6, 5.5/15, 5.5/16, 9.8/56, 5.5/18, 4.2/15, 5.2/1, 4.3/7]
    makefile: |
      out: | tool ; @echo out
      tool: ; exit 3
    steps:
      - args: [-k]
        expect:
          stdout: |
            exit 3
          stderr: |
            make: *** [Makefile:2: tool] Error 3
            make: Target 'out' not remade because of errors.
          status: 2
      - files: {tool: ""}
        args: [-k]
        expect:
          stdout: |
            out

section: 4.9
rule: A known suffix, or two of them joined, is a special target too.
cases:
  - name: single-suffix
    cites: [4.9/62, 4.9/63, 10.7/11, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8, 10.7/13, 10.7/25]
    makefile: |
      .SUFFIXES: .src
      .src: ; @echo '$@ from $<'
    files:
      tool.src: ""
    args: [tool]
    expect:
      stdout: |
        tool from tool.src

  - name: suffixes-without-a-period
    cites: [4.9/62, 4.9/64, 10.7/8, 10.5.3/12, 10.5.3/18, 9.2/8, 10.7/14, 10.7/25]
    makefile: |
      .SUFFIXES: _in _out
      _in_out: ; @echo '$@ from $<'
    files:
      a_in: ""
    args: [a_out]
    expect:
      stdout: |
        a_out from a_in

  - name: unknown-suffixes-make-a-plain-target
    cites: [4.9/62, 10.7/12, B/19, 10.5.3/12, 9.6/10, 9.2/9]
    makefile: |
      .md.html: ; @echo '$@'
    files:
      a.md: ""
    steps:
      - args: [.md.html, a.html]
        expect:
          stdout: |
            .md.html
          stderr: |
            make: *** No rule to make target 'a.html'.  Stop.
          status: 2
          stderr_has: [a.html]
      - args: [.md.html]
        expect:
          stdout: |
            .md.html

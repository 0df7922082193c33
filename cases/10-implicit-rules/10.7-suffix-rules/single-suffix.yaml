section: 10.7
rule: A target that is one known suffix is a rule that makes a file from its name plus that suffix.
cases:
  - name: basic
    cites: [10.7/9, 10.7/10, 10.7/13, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8]
    makefile: |
      .SUFFIXES: .raw
      .raw: ; @echo $< $@
      unused:
    files: {n.raw: ""}
    args: [n]
    expect:
      stdout: |
        n.raw n
  - name: unknown-ending
    cites: [10.7/10, 10.7/11, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8, 10.7/13]
    makefile: |
      .SUFFIXES: .raw
      .raw: ; @echo $< $@
      unused:
    files: {n.conf.raw: ""}
    args: [n.conf]
    expect:
      stdout: |
        n.conf.raw n.conf
  - name: not-for-known-types
    cites: [10.7/11, 10.5.5/18, 10.5.5/27, 10.5.3/12, 10.5.3/18, 10.7/24, 9.6/10, 9.2/8, 10.7/13, 10.2/8]
    makefile: |
      .SUFFIXES: .raw
      .raw: ; @echo $< $@
      unused:
    files: {n.h.raw: ""}
    steps:
      - args: [n.h]
        expect:
          stderr: |
            make: *** No rule to make target 'n.h'.  Stop.
          status: 2
          stderr_has: [n.h]
      - files: {n.raw: ""}
        args: [n]
        expect:
          stdout: |
            n.raw n

section: 11.2
rule: Implicit rules are matched against the whole member reference, and then against the member in parentheses.
cases:
  - name: member-only
    cites: [11.2/2, 11.2/9, 10.5.3/16, 10.5.3/34, 10.5.3/18, 10.5.1/7, 10.5.1/8, 10.5.3/19, 9.2/7]
    makefile: |
      (%.o): %.src ; @echo '$@ $% $< $*'
      unused:
    files: {m.src: ""}
    args: ["box.a(m.o)"]
    expect:
      stdout: |
        box.a m.o m.src m
  - name: whole-name
    cites: [11.2/2, 10.5.3/16, B/19, 10.5.3/18, 10.5.3/34, 9.6/10, 9.2/9, 10.5.1/7, 10.5.1/8, 10.5.3/19, 9/7]
    makefile: |
      box.a(%.o): %.src ; @echo '$@ $% $< $*'
      unused:
    files: {m.src: ""}
    steps:
      - args: ["box.a(m.o)", "other.a(m.o)"]
        expect:
          stdout: |
            box.a m.o m.src m
          stderr: |
            make: *** No rule to make target 'other.a(m.o)'.  Stop.
          status: 2
          stderr_has: ["other.a(m.o)"]
      - args: ["box.a(m.o)"]
        expect:
          stdout: |
            box.a m.o m.src m
  - name: whole-name-first
    cites: [11.2/2, 10.8/5, 9.2/9, 10.5.1/8]
    makefile: |
      (%.o): %.src ; @echo member
      box.a(%): ; @echo whole
      unused:
    files: {m.src: ""}
    args: ["box.a(m.o)", "other.a(m.o)"]
    expect:
      stdout: |
        whole
        member

section: 10.7
rule: A target made of two known suffixes is a rule from the first to the second.
cases:
  - name: basic
    cites: [10.7/5, 10.7/6, 10.7/7, 10.7/14, 10.5.3/12, 10.5.3/18, 10.7/24, 10.5.3/34, 9.2/8]
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $< $@ $*
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.low n.up n
  - name: not-the-other-way
    cites: [10.7/6, 10.7/7, 10.7/8, 10.5.3/12, 10.5.3/18, 10.7/24, 10.5.3/34, 9.6/10, 9.2/8, 10.7/14]
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $< $@ $*
      unused:
    files: {n.up: ""}
    steps:
      - args: [n.low]
        expect:
          stderr: |
            make: *** No rule to make target 'n.low'.  Stop.
          status: 2
          stderr_has: [n.low]
      - files: {m.low: ""}
        args: [m.up]
        expect:
          stdout: |
            m.low m.up m
  - name: replaces-built-in
    cites: [10.7/15, 10.7/16, 10.7/17, 10.5.6/1, 10.5.3/18, 9.2/8, 10.7/8]
    makefile: |
      .c.o: ; @echo mine $<
      unused:
    files: {n.c: ""}
    args: [n.o]
    expect:
      stdout: |
        mine n.c
  - name: several-in-one-rule
    cites: [10.7/12, 10.7/14, 4.10/4, 10.5.3/18, 10.7/24, 9.2/8, 9.2/9, 10.7/8]
    makefile: |
      .SUFFIXES: .one .two .up
      .one.up .two.up: ; @echo $<
      unused:
    files: {m.one: "", n.two: ""}
    args: [m.up, n.up]
    expect:
      stdout: |
        m.one
        n.two
  - name: suffixes-without-period
    cites: [10.7/14, 4.9/64, 10.5.3/12, 10.5.3/18, 9.2/8]
    makefile: |
      .SUFFIXES: _in _out
      _in_out: ; @echo $< $@
    files: {n_in: ""}
    args: [n_out]
    expect:
      stdout: |
        n_in n_out
  - name: chained
    cites: [10.8/4, 10.4/15, 10.4/17, 10.5.3/12, 10.7/24, 9.2/8, 10.7/14, 10.7/8, 10.4/6, 10.4/7, 4.10/4]
    makefile: |
      .SUFFIXES: .one .two .up
      .one.two .two.up: ; @echo $@; touch $@
      unused:
    files: {n.one: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
        n.up
        rm {{any}}n.two
    writes: [n.up]
  - name: pattern-rule-comes-first
    basis: observed
    makefile: |
      .SUFFIXES: .one .up
      .one.up: ; @echo suffix
      %.up: %.two ; @echo pattern
      unused:
    files: {n.one: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        pattern

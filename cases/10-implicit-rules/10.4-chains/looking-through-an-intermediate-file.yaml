section: 10.4
rule: What a missing intermediate file depends on is brought up to date, and decides whether the target is.
cases:
  - name: named-one-with-an-implicit-rule
    cites: [10.4/9, 10.4/13, 10.4/14, 10.4/18, 10.5.3/12, 10.5.1/8, 4.2/15]
    makefile: |
      out: a.mid ; @echo $@
      .INTERMEDIATE: a.mid
      %.mid: %.src ; @echo $@
    files: {out: {age: 60}, a.src: {age: 0}}
    expect:
      stdout: |
        a.mid
        out
        {{lines}}
  - name: source-is-made-in-parallel
    cites: [10.4/13, 10.4/16, 4.3/2, 10.5.3/12, 10.5.3/18, 10.5.1/8, 5.4/3, 9.2/8, 4.2/15, 10.4/6, 10.4/14, 10.4/15, 10.4/28, 4.9/45]
    since: 4.0
    makefile: |
      %.out: %.two ; @cp $< $@
      %.two: %.one ; @cp $< $@
      %.one: %.src ; @cp $< $@
      a.src: new ; @echo fresh > $@
      .SILENT:
    files: {a.src: {age: 90}, a.out: {age: 60}, new: {age: 0}}
    args: [-j2, a.out]
    expect:
      stdout: |
        {{lines}}
      files:
        a.out: |
          fresh
      absent: [a.one, a.two]
    writes: [a.src]
  - name: source-fails-under-keep-going
    cites: [10.4/13, 9.8/56, 10.5.3/12, 4.9/13, 9.2/8, 5.5/3, 9/7, 9/8]
    makefile: |
      out: mid ; @echo wrong
      .INTERMEDIATE: mid
      mid: bad good ; @echo wrong
      bad: ; @false
      good: ; @echo $@
    files: {out: {age: 0}}
    steps:
      - args: [-k]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
            make: Target 'out' not remade because of errors.
          status: 2
      - args: [-k, good]
        expect:
          stdout: |
            good
  - name: wait-between-two
    cites: [5.4.1/15, 10.4/27, 10.5.3/12, 5.4/3, 4.3/2]
    rule: '`.WAIT` holds between two intermediate files.'
    section: 5.4.1
    since: 4.4
    makefile: |
      out: one .WAIT two ; @echo $@
      .SECONDARY: one two
      one:
      	@true
      	@true
      	@true
      	@true
      	@true
      	@echo $@
      two: ; @echo $@
    args: [-j2]
    expect:
      stdout: |
        one
        two
        out
  - name: cycle-of-them
    basis: quirk
    note: No real makefile relies on which edge is dropped from a cycle of intermediate files.
    rule: A cycle of intermediate files is reported and dropped.
    section: B
    makefile: |
      out: one ; @echo $@
      .INTERMEDIATE: one two
      one: two ; @echo $@
      two: one ; @echo $@
    expect:
      stdout: |
        two
        one
        out
        {{lines}}
      stderr: |
        make: Circular two <- one dependency dropped.

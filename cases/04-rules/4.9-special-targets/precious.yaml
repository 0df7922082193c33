section: 4.9
rule: A prerequisite of `.PRECIOUS` is deleted neither on a signal nor as an intermediate file.
cases:
  - name: terminated
    cites: [4.9/8, 5.6/9, 4.2/15]
    note: The recipe writes to stderr itself, because a make that is killed need not say so.
    makefile: |
      .PRECIOUS: out
      out: ; @echo part > out; echo working >&2; : > started; exec cat gate
    files:
      gate: {fifo: true}
    steps:
      - signal: {name: SIGTERM, when: started}
        expect:
          stderr: |
            working
            make: *** [Makefile:2: out] Terminated{{any}}
          status: SIGTERM
          files:
            out: "part\n"
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: intermediate-file
    cites: [4.9/10, 4.9/13, 10.4/15, 10.4/17, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      .INTERMEDIATE: a b
      .PRECIOUS: a
      out: a b ; @touch out
      a b: ; @touch $@
    expect:
      stdout: |
        rm {{any}}b
      files:
        a: ""
      absent: [b]
    writes: [out]

  - name: target-pattern
    cites: [4.9/12, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 10.4/6]
    makefile: |
      .PRECIOUS: %.mid
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      a.in: |
        text
    args: [a.out]
    expect:
      files:
        a.mid: "text\n"
    writes: [a.out]

  - name: pattern-must-be-that-of-the-rule
    basis: quirk
    note: Whoever writes such a pattern under `.PRECIOUS` wants the file kept, so nobody relies on its deletion.
    makefile: |
      .PRECIOUS: a%.mid
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      ab.in: ""
    args: [ab.out]
    expect:
      stdout: |
        rm ab.mid
      files:
        ab.out: ""
      absent: [ab.mid]

section: 4.9
rule: A prerequisite of `.PRECIOUS` is deleted neither on a signal nor as an intermediate file.
cases:
  - name: terminated
    makefile: |
      .PRECIOUS: out
      out: ; @echo part > out; : > started; exec cat gate
    files:
      gate: {fifo: true}
    signal: {name: SIGTERM, when: started}
    expect:
      stderr: |
        make: *** [Makefile:2: out] Terminated
      status: SIGTERM
      files:
        out: "part\n"

  - name: intermediate-file
    makefile: |
      .INTERMEDIATE: a b
      .PRECIOUS: a
      out: a b ; @touch out
      a b: ; @touch $@
    expect:
      stdout: |
        rm b
      files:
        a: ""
      absent: [b]

  - name: target-pattern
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

  - name: pattern-must-be-that-of-the-rule
    basis: observed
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

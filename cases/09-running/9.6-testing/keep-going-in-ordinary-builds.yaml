section: 9.6
rule: Under `-k`, a failure holds back only what depends on it, and the status still shows it.
cases:
  - name: status-survives-a-later-success
    cites: [9.6/7, 9/7, 9.8/85, 9.2/8, 9.2/9, 5.5/3, 9/8]
    rule: The status is an error even if the last goal was up to date.
    makefile: |
      bad: ; @echo bad; exit 1
      done: ; @echo wrong
    files:
      done: {age: 10}
    args: [-s, -k, bad, done]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:1: bad] Error 1
      status: 2
  - name: existing-target-is-not-remade
    cites: [9.8/56, 5.5/15, 5.5/16, 10.5.3/12, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8]
    rule: A target is not remade from a prerequisite whose recipe wrote the file and then failed.
    makefile: |
      top: mid ; @echo wrong
      mid: ; @touch $@; exit 1
      other: ; @echo other
    files:
      top: {age: 10}
    args: [-k, top, other]
    expect:
      stdout: |
        other
      stderr: |
        make: *** [Makefile:2: mid] Error 1
        make: Target 'top' not remade because of errors.
      status: 2
    writes: [mid]
  - name: one-stem-fails
    cites: [9.6/7, 9.6/8, 10.5.3/12, 10.5.3/34, 10.5.1/8, 5.5/3, 9/8]
    rule: A pattern rule that fails for one file is still used for the next.
    makefile: |
      prog: a.obj b.obj ; @echo wrong
      %.obj: ; @test $* = b && echo $@
    args: [-k]
    expect:
      stdout: |
        b.obj
      stderr: |
        make: *** [Makefile:2: a.obj] Error 1
        make: Target 'prog' not remade because of errors.
      status: 2
  - name: broken-chain
    cites: [9.8/56, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/34, 10.5.1/8, 10.4/6, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8, 10.4/7]
    rule: A failure in one chain does not keep the intermediate file of another from being used and deleted.
    makefile: |
      %.out: %.mid ; @echo $@
      %.mid: ; @test $* = b && touch $@
    args: [-k, a.out, b.out]
    expect:
      stdout: |
        b.out
        rm {{any}}b.mid
      stderr: |
        make: *** [Makefile:2: a.mid] Error 1
        make: Target 'a.out' not remade because of errors.
      status: 2
      absent: [b.mid]

section: 9.2
rule: Goals are processed one after another in the order of the arguments.
cases:
  - name: as-named
    cites: [9.2/8, 9.2/9, 10.5.3/12]
    makefile: |
      a b c: ; @echo $@
      top: b ; @echo $@
    args: [c, a, b]
    expect:
      stdout: |
        c
        a
        b
  - name: already-made-as-prerequisite
    cites: [9.2/9, 6.11/17, 4.3/2, 10.5.3/12, 9.2/8]
    makefile: |
      a b c: ; @echo $@
      top: b ; @echo $@
    args: [top, b]
    expect:
      stdout: |
        b
        top
        make: 'b' is up to date.
  - name: repeated-goal-runs-once
    basis: observed
    makefile: |
      a b c: ; @echo $@
      top: b ; @echo $@
    args: [a, a]
    expect:
      stdout: |
        a
        make: 'a' is up to date.
  - name: unknown-goal-stops-in-its-turn
    cites: [9.2/9, 9.6/10, 10.5.3/12, 9.2/8]
    makefile: |
      a b c: ; @echo $@
      top: b ; @echo $@
    args: [a, nowhere, b]
    expect:
      stdout: |
        a
      stderr: |
        make: *** No rule to make target 'nowhere'.  Stop.
      status: 2
      stderr_has: [nowhere]
  - name: leading-dot-slash
    basis: observed
    makefile: |
      a b c: ; @echo $@
      top: b ; @echo $@
    args: [./a]
    expect:
      stdout: |
        a

section: 10.5.1
rule: There is no warning about a missing peer if the recipe has not updated its own target either.
basis: quirk
cases:
  - name: existing-target-is-left-unchanged
    note: A warning would do no harm here, and the manual does not say when make detects a missing peer.
    since: 4.4.1
    makefile: |
      %.a %.b: %.def ; @echo ran; $(write)
    files: {k.def: {age: 10}, k.a: {age: 20}}
    steps:
      - args: [k.a]
        expect:
          stdout: |
            ran
          exact: [stderr]
      - args: [k.a, "write=touch $@"]
        expect:
          stdout: |
            ran
          stderr: |
            Makefile:1: warning: pattern recipe did not update peer target 'k.b'.
        writes: [k.a]

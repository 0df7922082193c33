section: 4.2
rule: A backslash before a percent sign in a target makes the rule an ordinary one.
cases:
  - name: matches-only-itself
    basis: observed
    makefile: |
      50\%off: ; @echo '$@'
    steps:
      - args: ["50%off"]
        expect:
          stdout: |
            50%off
      - args: [50xoff]
        expect:
          stderr: |
            make: *** No rule to make target '50xoff'.  Stop.
          status: 2
          stderr_has: [50xoff]

  - name: plain-in-an-ordinary-prerequisite
    basis: observed
    makefile: |
      all: 50%off ; @echo '[$^]'
    files:
      "50%off": ""
      50xoff: ""
    expect:
      stdout: |
        [50%off]

  - name: backslash-stays-in-an-ordinary-prerequisite
    basis: quirk
    note: GNU make removes the backslash from a target but not from a prerequisite, and no makefile wants it kept.
    makefile: |
      all: 50\%off
      .DEFAULT: ; @printf '[%s]\n' '$@'
    expect:
      stdout: |
        [50\%off]

section: B
rule: Special targets and variables that contradict themselves are reported.
cites: [6.14/7, 6.14/11, 10.5.3/12, 9/7]
cases:
  - name: two-default-goals
    makefile: |
      a b: ; @echo $@
      .DEFAULT_GOAL = $(goals)
      goals = a b
    steps:
      - expect:
          stderr: |
            make: *** .DEFAULT_GOAL contains more than one target.  Stop.
          status: 2
      - makefile: |
          .DEFAULT_GOAL = b
          a b: ; @echo $@
        expect:
          stdout: |
            b

  - name: intermediate-and-not
    basis: quirk
    note: The manual does not say what happens when these special targets contradict each other, and no working makefile has both.
    since: 4.4
    makefile: |
      all: ; @echo ran
      .INTERMEDIATE: widget
      .NOTINTERMEDIATE: widget
    steps:
      - expect:
          stderr: |
            make: *** widget cannot be both .NOTINTERMEDIATE and .INTERMEDIATE.  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          all: ; @echo ran
          .INTERMEDIATE: widget
          .NOTINTERMEDIATE: other
        expect:
          stdout: |
            ran

  - name: secondary-and-not-intermediate
    basis: quirk
    note: The manual does not say what happens when these special targets contradict each other, and no working makefile has both.
    since: 4.4
    makefile: |
      all: ; @echo ran
      .SECONDARY: widget
      .NOTINTERMEDIATE: widget
    steps:
      - expect:
          stderr: |
            make: *** widget cannot be both .NOTINTERMEDIATE and .SECONDARY.  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          all: ; @echo ran
          .SECONDARY: widget
          .NOTINTERMEDIATE: other
        expect:
          stdout: |
            ran

  - name: both-for-every-file
    basis: quirk
    note: The manual does not say what happens when these special targets contradict each other, and no working makefile has both.
    since: 4.4
    makefile: |
      all: ; @echo ran
      .SECONDARY:
      .NOTINTERMEDIATE:
    steps:
      - expect:
          stderr: |
            make: *** .NOTINTERMEDIATE and .SECONDARY are mutually exclusive.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          # none
          .NOTINTERMEDIATE:
        expect:
          stdout: |
            ran

  - name: wait-with-prerequisites
    basis: quirk
    note: The manual says that `.WAIT` should have neither prerequisites nor commands, but promises no warning.
    since: 4.4
    makefile: |
      all: ; @echo ran
      .WAIT: other
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: .WAIT should not have prerequisites
      stderr_has: [.WAIT]

  - name: wait-with-a-recipe
    basis: quirk
    note: The manual says that `.WAIT` should have neither prerequisites nor commands, but promises no warning.
    since: 4.4
    makefile: |
      all: ; @echo ran
      .WAIT: ; @echo never
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: .WAIT should not have commands
      stderr_has: [.WAIT]

  - name: library-pattern-without-percent
    basis: quirk
    note: A word without `%` is nonsense in `.LIBPATTERNS`, and the manual promises no warning.
    makefile: |
      .LIBPATTERNS = plain lib%.a
      all: -lwidget ; @echo $^
    files: {libwidget.a: ""}
    expect:
      stdout: |
        libwidget.a
      stderr: |
        make: .LIBPATTERNS element 'plain' is not a pattern
      stderr_has: [plain]

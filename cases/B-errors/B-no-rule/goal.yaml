section: B
rule: A goal that does not exist and has no rule is an error.
cases:
  - name: after-earlier-goals
    cites: [B/19, 9.6/10, 9.2/9, 10.5.3/12, 9/7]
    makefile: |
      first last: ; @echo $@
    steps:
      - args: [first, widget, last]
        expect:
          stdout: |
            first
          stderr: |
            make: *** No rule to make target 'widget'.  Stop.
          stderr_has: [widget]
          status: 2
      - args: [first, last]
        expect:
          stdout: |
            first
            last

  - name: pattern-rule-does-not-apply
    cites: [B/19, 10.5.1/8, 10.5.3/12, 9.6/10, 9.2/7, 9/7]
    makefile: |
      %.out: %.in ; @echo made $@
    steps:
      - args: [widget.out]
        expect:
          stderr: |
            make: *** No rule to make target 'widget.out'.  Stop.
          stderr_has: [widget.out]
          status: 2
      - files: {widget.in: ""}
        args: [widget.out]
        expect:
          stdout: |
            made widget.out

  - name: without-a-makefile
    cites: [B/19, 3.5/22, 9.6/10, 3.2/7, 3.2/8, 9.2/7, 9/7]
    steps:
      - args: [widget]
        expect:
          stderr: |
            make: *** No rule to make target 'widget'.  Stop.
          stderr_has: [widget]
          status: 2
      - files: {widget: ""}
        args: [widget]
        expect:
          stdout: |
            make: Nothing to be done for 'widget'.

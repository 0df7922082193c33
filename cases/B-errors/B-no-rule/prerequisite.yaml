section: B
rule: >-
  A prerequisite that does not exist and has no rule is an error, which names it and the target that
  needs it.
cases:
  - name: nearest-target
    basis: observed
    note: The manual lists a form of this message that names the target as well, but does not say when that form is used.
    makefile: |
      all: gadget ; @echo ran
      gadget: widget ; @echo ran
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'widget', needed by 'gadget'.  Stop.
          stderr_has: [widget, gadget]
          status: 2
      - files: {widget: ""}
        expect:
          stdout: |
            ran
            ran

  - name: even-if-the-target-exists
    cites: [B/19, 9.6/10, 4.2/15, 9.2/2, 9/7]
    makefile: |
      gadget: widget ; @echo ran
    files: {gadget: ""}
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'widget', needed by 'gadget'.  Stop.
          stderr_has: [widget]
          status: 2
      - files: {widget: ""}
        expect:
          stdout: |
            ran

  - name: order-only
    cites: [B/19, 4.3/5, 4.3/6, 9.6/10, 4.3/7, 9/7]
    makefile: |
      gadget: | widget ; @echo ran
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'widget', needed by 'gadget'.  Stop.
          stderr_has: [widget]
          status: 2
      - files: {widget: ""}
        expect:
          stdout: |
            ran

  - name: keep-going-reports-each
    cites: [B/19, 9.6/9, 9.6/10, 9.6/7, 4.3/2, 5.5/16, 9/7]
    makefile: |
      all: widget gadget other ; @echo ran
      other: ; @echo other
    steps:
      - args: [-k]
        expect:
          stdout: |
            other
          stderr: |
            make: *** No rule to make target 'widget', needed by 'all'.
            make: *** No rule to make target 'gadget', needed by 'all'.
            make: Target 'all' not remade because of errors.
          stderr_has: [widget, gadget]
          status: 2
      - files: {widget: "", gadget: ""}
        args: [-k]
        expect:
          stdout: |
            other
            ran

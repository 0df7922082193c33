section: B
rule: The prerequisite that closes a loop is dropped with a message, and the build goes on.
cases:
  - name: self
    cites: [B/28, 10.5.3/12]
    makefile: |
      widget: widget ; @echo made $@
    expect:
      stdout: |
        made widget
      stderr: |
        make: Circular widget <- widget dependency dropped.
      stderr_has: [widget]

  - name: three-targets
    basis: observed
    makefile: |
      widget: middle ; @echo $@
      middle: gadget ; @echo $@
      gadget: widget ; @echo $@
    expect:
      stdout: |
        gadget
        middle
        widget
      stderr: |
        make: Circular gadget <- widget dependency dropped.
      stderr_has: [gadget, widget]

  - name: gone-from-automatic-variables
    basis: observed
    makefile: |
      widget: gadget ; @echo $@
      gadget: widget other ; @echo '$@ [$<] [$^]'
      other:
    expect:
      stdout: |
        gadget [other] [other]
        widget
      stderr: |
        make: Circular gadget <- widget dependency dropped.
      stderr_has: [gadget, widget]

  - name: order-only
    basis: observed
    makefile: |
      widget: gadget ; @echo $@
      gadget: | widget ; @echo $@
    expect:
      stdout: |
        gadget
        widget
      stderr: |
        make: Circular gadget <- widget dependency dropped.
      stderr_has: [gadget, widget]

  - name: diamond-is-no-loop
    cites: [B/28, 6.11/17, 9.2/2]
    makefile: |
      all: c a b
      a: b c
      b: c
      c: ; @echo c; touch c
    expect:
      stdout: |
        c
      exact: [stderr]
    writes: [c]

section: B
rule: With a `-` prefix or `-k`, a failing command is reported and make goes on.
cases:
  - name: dash-prefix
    cites: [B/2, B/8, 5.5/10, 5.5/14, 5.5/7]
    makefile: |
      widget:
      	-@sh -c 'exit 42'
      	@echo after
    expect:
      stdout: |
        after
      stderr: |
        make: [Makefile:2: widget] Error 42 (ignored)
      stderr_has: [widget, 42]

  - name: keep-going
    cites: [B/2, B/7, 5.5/18]
    makefile: |
      all: widget other
      widget: ; @sh -c 'exit 42'
      other: ; @echo other
    steps:
      - args: [-k]
        expect:
          stdout: |
            other
          stderr: |
            make: *** [Makefile:2: widget] Error 42
            make: Target 'all' not remade because of errors.
          stderr_has: [widget, 42]
          status: 2
      - files: {widget: ""}
        args: [-k]
        expect:
          stdout: |
            other

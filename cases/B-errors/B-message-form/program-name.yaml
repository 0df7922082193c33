section: B
rule: Other errors begin with the program's name, and fatal ones carry `***`.
cases:
  - name: top-level
    cites: [B/3, B/19, 9.6/10, 9.2/7, 9/7]
    makefile: |
      all:
    steps:
      - args: [widget]
        expect:
          stderr: |
            make: *** No rule to make target 'widget'.  Stop.
          stderr_has: [widget, "***"]
          status: 2
      - makefile: |
          widget: ; @echo ran
        args: [widget]
        expect:
          stdout: |
            ran

  - name: sub-make
    cites: [B/7, B/19, 9.6/10, 5.5/17, 9.2/7, 5.7.1/2]
    makefile: |
      all: ; @$(MAKE) -s widget
    steps:
      - expect:
          stderr: |
            make[1]: *** No rule to make target 'widget'.  Stop.
            make: *** [Makefile:1: all] Error 2
          stderr_has: [widget]
          status: 2
      - makefile: |
          all: ; @$(MAKE) -s widget
          widget: ; @echo ran
        expect:
          stdout: |
            ran

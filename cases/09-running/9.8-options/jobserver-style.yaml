section: 9.8
rule: The --jobserver-style option chooses between a named pipe and a plain pipe, and matters only in parallel builds.
since: 4.4
cases:
  - name: fifo
    cites: [9.8/50, 9.8/52, 13.1.1/2, 13.1/5, 13.1/6, 5.4/3]
    makefile: |
      all: ; +@echo "$$MAKEFLAGS"
    args: [-j2, --jobserver-style=fifo]
    expect:
      stdout: |
        {{any}}--jobserver-auth=fifo:{{any}}
  - name: fifo-is-the-default
    cites: [9.8/52, 13.1.1/2, 5.4/3, 13.1/5, 13.1/6]
    makefile: |
      all: ; +@echo "$$MAKEFLAGS"
    args: [-j2]
    expect:
      stdout: |
        {{any}}--jobserver-auth=fifo:{{any}}
  - name: pipe
    cites: [9.8/52, 13.1.1/4, 13.1.1/5, 5.4/3, 13.1/5, 13.1/6]
    makefile: |
      all: ; +@echo "$$MAKEFLAGS"
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        {{any}}--jobserver-auth={{any}},{{any}}
  - name: serial-build
    cites: [9.8/51]
    makefile: |
      all: ; @echo ran
    args: [--jobserver-style=pipe]
    expect:
      stdout: |
        ran
  - name: unknown
    basis: quirk
    note: The value is nonsense, and a make that ignores it breaks no script.
    makefile: |
      all: ; @echo ran
    steps:
      - args: [-j2, --jobserver-style=pipe]
        expect:
          stdout: |
            ran
      - args: [-j2, --jobserver-style=smoke]
        expect:
          stderr: |
            make: *** unknown jobserver auth style 'smoke'.  Stop.
          status: 2
          stderr_has: [smoke]

section: 9.1
rule: A makefile named with -f is read in place of the default one.
cases:
  - name: default-is-not-read
    cites: [9.1/2, 3.2/13, 9.6/10, 9.2/8]
    makefile: |
      all: ; @echo default
      extra: ; @echo extra
    files:
      alt.mk: |
        all: ; @echo alt
    steps:
      - args: [-f, alt.mk, extra]
        expect:
          stderr: |
            make: *** No rule to make target 'extra'.  Stop.
          status: 2
          stderr_has: [extra]
      - args: [-f, alt.mk]
        expect: {stdout: "alt\n"}
  - name: in-another-directory
    cites: [9.1/1, 9.1/2]
    makefile: |
      all: ; @echo default
      extra: ; @echo extra
    files:
      alt.mk: |
        all: ; @echo alt
      sub/in.mk: |
        all: ; @cat here
      here: |
        top
      sub/here: |
        sub
    args: [-f, sub/in.mk]
    expect:
      stdout: |
        top
  - name: missing-is-an-error
    cites: [9.1/2, B/25, 9/7, 9.6/10]
    makefile: |
      all: ; @echo default
      extra: ; @echo extra
    files:
      alt.mk: |
        all: ; @echo alt
    steps:
      - args: [-f, gone.mk]
        expect:
          stderr: |
            make: gone.mk: No such file or directory
            make: *** No rule to make target 'gone.mk'.  Stop.
          status: 2
          stderr_has: [gone.mk]
      - args: [-f, alt.mk]
        expect: {stdout: "alt\n"}
  - name: after-the-goal
    basis: observed
    makefile: |
      all: ; @echo default
      extra: ; @echo extra
    files:
      alt.mk: |
        all: ; @echo alt
    args: [all, -f, alt.mk]
    expect:
      stdout: |
        alt

section: 9.8
rule: The -r option removes the built-in rules and suffixes, and keeps the built-in variables and the makefile's own rules.
cases:
  - name: short-r
    cites: [9.8/77, 9.8/78, 10.5.3/18, 10.5.1/8, 9.6/10, 9.2/8]
    files: {n.c: ""}
    steps:
      - args: [-r, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          %.o: %.c ; @echo own $<
        args: [-r, n.o]
        expect: {stdout: "own n.c\n"}
  - name: no-builtin-rules
    cites: [9.8/77, 9.8/78, 10.5.3/18, 10.5.1/8, 9.6/10, 9.2/8]
    files: {n.c: ""}
    steps:
      - args: [--no-builtin-rules, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          %.o: %.c ; @echo own $<
        args: [--no-builtin-rules, n.o]
        expect: {stdout: "own n.c\n"}
  - name: variables-stay
    cites: [9.8/81, 8.4/8, 9.8/77, 10.3/18]
    makefile: |
      all: ; @echo $(if $(CC),defined)
    files: {n.c: ""}
    args: [-r]
    expect:
      stdout: |
        defined
  - name: own-pattern-rule
    cites: [9.8/78, 10.5.3/18, 10.5.1/8, 9.8/77, 9.2/8]
    makefile: |
      %.o: %.c ; @echo own $<
    files: {n.c: ""}
    args: [-r, n.o]
    expect:
      stdout: |
        own n.c
  - name: suffix-rule-needs-suffixes
    cites: [9.8/79, 9.8/80, 10.7/30, 10.5.3/18, 10.7/24, 9.8/77, 9.6/10, 9.2/8, 10.7/14, 10.7/8]
    makefile: |
      .c.o: ; @echo own $<
    files: {n.c: ""}
    steps:
      - args: [-r, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          .SUFFIXES: .c .o
          .c.o: ; @echo own $<
        args: [-r, n.o]
        expect:
          stdout: |
            own n.c
  - name: suffixes-do-not-revive-rules
    cites: [9.8/77, 9.8/78, 10.2/2, 10.5.3/18, 10.5.1/8, 10.7/24, 9.6/10, 9.2/8]
    makefile: |
      .SUFFIXES: .c .o
    files: {n.c: ""}
    steps:
      - args: [-r, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          %.o: %.c ; @echo own $<
        args: [-r, n.o]
        expect: {stdout: "own n.c\n"}
  - name: built-in-pattern-rules-go-too
    cites: [9.8/77, 9.8/78, 10.2/2, 10.5.3/18, 10.5.1/8, 9.6/10, 9.2/8]
    files: {n.c: "", s.notes: ""}
    steps:
      - args: [-r, notes]
        expect:
          stderr: |
            make: *** No rule to make target 'notes'.  Stop.
          status: 2
          stderr_has: [notes]
      - makefile: |
          %: s.% ; @echo own $<
        args: [-r, notes]
        expect: {stdout: "own s.notes\n"}

section: 9.8
rule: The -R option removes the variables of the built-in rules, and the rules with them.
cases:
  - name: short-R
    cites: [9.8/82, 10.3/3, 10.2/69, 10.2/72, 6.5/12]
    makefile: |
      all: ; @echo '[$(CC)$(RM)$(COMPILE.c)$(OUTPUT_OPTION)]'
    args: [-R]
    expect:
      stdout: |
        []
  - name: no-builtin-variables
    cites: [9.8/82, 10.3/3, 10.2/69, 10.2/72, 6.5/12]
    makefile: |
      all: ; @echo '[$(CC)$(RM)$(COMPILE.c)$(OUTPUT_OPTION)]'
    args: [--no-builtin-variables]
    expect:
      stdout: |
        []
  - name: implies-no-rules
    cites: [9.8/77, 9.8/78, 9.8/84, 10.5.3/18, 10.5.1/8, 9.8/82, 9.6/10, 9.2/8]
    makefile: |
      all: ; @echo '[$(CC)$(RM)$(COMPILE.c)$(OUTPUT_OPTION)]'
    files: {n.c: ""}
    steps:
      - args: [-R, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          %.o: %.c ; @echo own $<
        args: [-R, n.o]
        expect: {stdout: "own n.c\n"}
  - name: conditional-assignment-takes
    cites: [9.8/82, 9.8/83, 6.2.4/2]
    makefile: |
      CC ?= mine
      all: ; @echo $(CC)
    args: [-R]
    expect:
      stdout: |
        mine
  - name: special-variables-stay
    basis: observed
    makefile: |
      all: ; @echo $(SHELL) $(@F) $(MAKE)
    args: [-R]
    expect:
      stdout: |
        /bin/sh all {{make}}

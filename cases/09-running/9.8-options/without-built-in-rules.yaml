section: 9.8
rule: '`-r` and `-R` remove what is built in, and nothing that the makefile defines.'
cases:
  - name: flag-after-suffixes
    cites: [5.7.3/33, 9.8/77, 9.8/80, 10.5.3/18, 10.7/24, 6.6/3, 9.3/5, 9.6/10, 9.2/8, 10.7/14, 10.7/8]
    since: 4.4
    rule: A `-r` in the makefile removes the built-in rules even if it follows a `.SUFFIXES` with their suffixes.
    makefile: |
      .SUFFIXES: .c .o
      MAKEFLAGS += -r
    files:
      n.c: {age: 10}
    steps:
      - args: [-n, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          .SUFFIXES: .c .o
          MAKEFLAGS += -r
          .c.o: ; @echo own $<
        args: [n.o]
        expect:
          stdout: |
            own n.c
  - name: flag-before-suffixes
    cites: [5.7.3/33, 9.8/77, 9.8/80, 10.5.3/18, 10.7/24, 6.6/3, 9.3/5, 9.6/10, 9.2/8, 10.7/14, 10.7/8]
    since: 4.4
    rule: A `-r` in the makefile removes the built-in rules even if it precedes a `.SUFFIXES` with their suffixes.
    makefile: |
      MAKEFLAGS += -r
      .SUFFIXES: .c .o
    files:
      n.c: {age: 10}
    steps:
      - args: [-n, n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          MAKEFLAGS += -r
          .SUFFIXES: .c .o
          .c.o: ; @echo own $<
        args: [n.o]
        expect:
          stdout: |
            own n.c
  - name: no-warnings-of-its-own
    rule: Under `-R`, make does not warn of variables that only it refers to.
    basis: observed
    makefile: |
      all: part ; @echo all
      %art: ; @echo $@
    env: {GNUMAKEFLAGS: ""}
    args: [-R, --warn-undefined-variables]
    expect:
      stdout: |
        part
        all
      exact: [stderr]
  - name: no-warnings-in-a-sub-make
    rule: A makefile that asks for `-rR` and for warnings gets none from make or its sub-make.
    basis: observed
    makefile: |
      MAKEFLAGS += -rR --warn-undefined-variables
      all: ; @$(MAKE) -s inner
      inner: ; @echo inner
    env: {GNUMAKEFLAGS: ""}
    expect:
      stdout: |
        inner
      exact: [stderr]
  - name: own-value-survives
    cites: [5.7.3/33, 9.8/82, 9.8/83, 6.6/3]
    rule: A `-R` in the makefile leaves a value that the makefile has given to a built-in variable.
    makefile: |
      CC = mine
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)] [$(CXX)]'
    expect:
      stdout: |
        [mine] []
  - name: environment-value-survives
    rule: '`-R` leaves a variable that comes from the environment.'
    cites: [9.8/82, 6.10/2]
    makefile: |
      all: ; @echo '[$(CC)] [$(CXX)]'
    env: {CC: "outer"}
    args: [-R]
    expect:
      stdout: |
        [outer] []
  - name: sub-make
    cites: [9.8/77, 5.7.3/1, 5.7.3/5, 10.5.3/12, 4.9/6, 9.8/85, 5.7.1/2, 10.2/64]
    rule: '`-r` also removes the built-in rules of a sub-make.'
    makefile: |
      all: ; @$(MAKE) tool
      .DEFAULT: ; @echo no rule for $@
    files:
      tool.sh: {age: 10}
    args: [-s, -r]
    expect:
      stdout: |
        no rule for tool
  - name: parts-of-automatic-variables
    rule: '`-R` leaves the D and F forms of the automatic variables.'
    cites: [9.8/82, 10.5.3/50, 10.5.3/53]
    makefile: |
      d/out: ; @echo $(@D) $(@F)
    args: [-R]
    expect:
      stdout: |
        d out

section: 10.3
rule: GNU make predefines a few variables that the manual's tables leave out.
cases:
  - name: programs
    basis: observed
    since: 3.82
    makefile: |
      all: ; @echo $(LD) $(OBJC) $(F77)
    expect:
      stdout: |
        ld cc f77
  - name: f77-follows-fc
    basis: quirk
    note: The manual does not list these variables, and today's makefiles do not rely on them.
    makefile: |
      all: ; @echo $(F77) $(F77FLAGS)
    args: [FC=mine, FFLAGS=-x]
    expect:
      stdout: |
        mine -x
  - name: target-arch
    basis: observed
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", TARGET_ARCH=arch, n.o]
    expect:
      stdout: |
        CC arch -c -o n.o n.c
  - name: target-mach
    basis: quirk
    note: The manual does not list these variables, and today's makefiles do not rely on them.
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-s, "AS=echo AS", TARGET_MACH=mach, TARGET_ARCH=arch, n.o]
    expect:
      stdout: |
        AS mach -o n.o n.s

section: 10.3
rule: The variables that hold flags are empty by default, apart from ARFLAGS.
cases:
  - name: empty
    basis: observed
    makefile: |
      all: ; @echo '[$(ASFLAGS)$(CFLAGS)$(CXXFLAGS)$(COFLAGS)$(CPPFLAGS)$(FFLAGS)$(GFLAGS)$(LDFLAGS)$(LDLIBS)$(LOADLIBES)$(LFLAGS)$(YFLAGS)$(PFLAGS)$(RFLAGS)$(LINTFLAGS)]'
    expect:
      stdout: |
        []
  - name: arflags
    since: 4.4
    basis: observed
    note: >-
      10.3 gives `rv`, but says that its defaults may differ from the program's.
    makefile: |
      all: ; @echo '[$(ARFLAGS)]'
    expect:
      stdout: |
        [-rv]
  - name: conditional-assignment
    basis: observed
    makefile: |
      CFLAGS ?= set
      CC ?= set
      all: ; @echo $(CFLAGS) $(CC)
    expect:
      stdout: |
        set cc

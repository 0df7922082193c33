section: 10.3
rule: The variables that hold flags are empty by default, apart from ARFLAGS.
basis: observed
cases:
  - name: empty
    makefile: |
      all: ; @echo '[$(ASFLAGS)$(CFLAGS)$(CXXFLAGS)$(COFLAGS)$(CPPFLAGS)$(FFLAGS)$(GFLAGS)$(LDFLAGS)$(LDLIBS)$(LOADLIBES)$(LFLAGS)$(YFLAGS)$(PFLAGS)$(RFLAGS)$(LINTFLAGS)]'
    expect:
      stdout: |
        []
  - name: arflags
    note: '10.3 gives `rv` and GNU make has `-rv`. The manual lets its defaults differ from the program''s, so both pass.'
    since: 4.2
    makefile: |
      all: ; @echo '[$(ARFLAGS)]'
    expect:
      stdout: |
        [{{any}}rv]
  - name: conditional-assignment
    makefile: |
      CFLAGS ?= set
      CC ?= set
      all: ; @echo $(CFLAGS) $(CC)
    expect:
      stdout: |
        set cc

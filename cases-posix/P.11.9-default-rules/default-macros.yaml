section: P.11.9
rule: The built-in macros name the standard utilities and their options.
cases:
  - name: make
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) inner
      inner:
      	@echo inner
    args: [-s]
    expect:
      stdout: |
        inner
  - name: archiver
    withdrawn: The value of a built-in macro may differ from the listed one.
    note: Debian's GNU make 4.3 adds U to ARFLAGS; conda-forge's 4.2.1 passes.
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	@echo $(AR) $(ARFLAGS)
    expect:
      stdout: |
        ar -rv
  - name: parser-and-scanner-generators
    withdrawn: The value of a built-in macro may differ from the listed one.
    requires: [c99]
    makefile: |
      .POSIX:
      all:
      	@echo $(YACC) $(LEX) '[$(YFLAGS)$(LFLAGS)$(LDFLAGS)]'
    expect:
      stdout: |
        yacc lex []
  - name: c-compiler
    withdrawn: "`CC` is listed as `c17`, and its value may differ from that."
    requires: [c99]
    makefile: |
      .POSIX:
      all:
      	@echo $(CC)
    expect:
      stdout: |
        c99
  - name: c-optimisation
    withdrawn: The value of a built-in macro may differ from the listed one.
    since: 4.3
    requires: [c99]
    makefile: |
      .POSIX:
      all:
      	@echo $(CFLAGS) | tr -d ' '
    expect:
      stdout: |
        -O1
  - name: fortran
    withdrawn: Fortran has no built-in macros, suffix or rules.
    requires: [fort77]
    makefile: |
      .POSIX:
      all:
      	@echo $(FC)
      	@echo $(FFLAGS) | tr -d ' '
    expect:
      stdout: |
        fort77
        -O1
  - name: sccs
    withdrawn: The value of a built-in macro may differ from the listed one.
    requires: [sccs]
    makefile: |
      .POSIX:
      all:
      	@echo $(GET) $(SCCSGETFLAGS) '[$(GFLAGS)$(SCCSFLAGS)]'
    expect:
      stdout: |
        get -s []

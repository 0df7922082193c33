section: 9.8
rule: The variables that make looks up on its own account give no warning when they are undefined.
basis: quirk
cases:
  - name: name-of-the-last-resort-target
    note: No real makefile refers to a variable named `.DEFAULT`, so none relies on its drawing no warning.
    makefile: |
      all:
      	@echo '[$(.DEFAULT)] [$(ghost)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        [] []
      stderr: |
        Makefile:2: warning: undefined variable 'ghost'
  - name: search-paths-and-the-shell
    note: No real makefile undefines `IFS` and `HOME` and asks for warnings about undefined variables.
    makefile: |
      MAKEFLAGS += --warn-undefined-variables
      undefine VPATH
      undefine GPATH
      undefine IFS
      undefine HOME
      found := $(wildcard ~/no-such-file)
      all:
      	@echo '[$(found)] [$(shell echo ran)] [$(ghost)]'
    expect:
      stdout: |
        [] [ran] []
      stderr: |
        Makefile:8: warning: undefined variable 'ghost'
  - name: warning-about-gnumakeflags
    rule: Under `-R`, GNU make warns of its own use of GNUMAKEFLAGS.
    note: No makefile refers to the variable. GNU make defines it among the built-in ones, which `-R` omits.
    makefile: |
      all:
      	@echo ran
    args: [-R, --warn-undefined-variables]
    expect:
      stdout: |
        ran
      stderr: |
        make: warning: undefined variable 'GNUMAKEFLAGS'

section: 9.8
rule: The variables that make looks up on its own account give no warning when they are undefined.
cites: [9.8/119]
cases:
  - name: name-of-the-last-resort-target
    erratum: special-variables-not-warned
    rule: A reference to a variable named `.DEFAULT` draws a warning like any other.
    note: The manual promises a warning for every reference to an undefined variable. GNU make leaves out `.DEFAULT`.
    makefile: |
      all:
      	@echo '[$(.DEFAULT)] [$(ghost)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        [] []
      stderr: |
        Makefile:2: warning: undefined variable '.DEFAULT'
        Makefile:2: warning: undefined variable 'ghost'
    gnu:
      stderr: |
        Makefile:2: warning: undefined variable 'ghost'
  - name: search-paths-and-the-shell
    basis: quirk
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
    since: 4.4.1
    basis: quirk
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

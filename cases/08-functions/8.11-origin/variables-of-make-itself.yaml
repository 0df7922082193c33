section: 8.11
rule: The variables that make sets for itself have a fixed origin and flavor.
basis: quirk
cases:
  - name: about-the-program
    note: The flavor of these variables is a detail of GNU make's start-up that no makefile asks about.
    since: 4.0
    makefile: |
      all:
      	@echo 'MAKE_VERSION: $(origin MAKE_VERSION), $(flavor MAKE_VERSION)'
      	@echo 'MAKE_HOST: $(origin MAKE_HOST), $(flavor MAKE_HOST)'
      	@echo 'MAKE: $(origin MAKE), $(flavor MAKE)'
    expect:
      stdout: |
        MAKE_VERSION: default, simple
        MAKE_HOST: default, simple
        MAKE: default, recursive
  - name: defined-though-empty
    note: That GNU make predefines these variables as empty is a detail of its start-up.
    since: 4.2
    makefile: |
      all:
      	@echo 'MAKEFILES: $(origin MAKEFILES), $(flavor MAKEFILES)'
      	@echo '.LOADED: $(origin .LOADED), $(flavor .LOADED)'
      	@echo '.RECIPEPREFIX: $(origin .RECIPEPREFIX), $(flavor .RECIPEPREFIX)'
      	@echo 'COFLAGS: $(origin COFLAGS), $(flavor COFLAGS)'
    expect:
      stdout: |
        MAKEFILES: default, simple
        .LOADED: default, simple
        .RECIPEPREFIX: default, simple
        COFLAGS: default, recursive
  - name: before-any-rule
    note: The origins that GNU make gives these variables are a detail of its start-up.
    since: 4.4
    makefile: |
      $(info $(origin .DEFAULT_GOAL) $(origin GNUMAKEFLAGS) [$(GNUMAKEFLAGS)])
      all: ; @:
    expect:
      stdout: |
        file default []
  - name: level-under-e
    note: GNU make gives `MAKELEVEL` this origin although it did not come from the environment.
    makefile: |
      all:
      	@echo 'MAKELEVEL: $(origin MAKELEVEL), $(flavor MAKELEVEL)'
    args: [-e]
    expect:
      stdout: |
        MAKELEVEL: environment override, simple
  - name: set-by-posix
    note: That `.POSIX` makes these built-in variables simple is a detail that no makefile asks about.
    since: 4.0
    makefile: |
      .POSIX:
      all:
      	@echo 'ARFLAGS: $(origin ARFLAGS), $(flavor ARFLAGS)'
      	@echo 'CC: $(origin CC), $(flavor CC)'
    expect:
      stdout: |
        ARFLAGS: default, simple
        CC: default, simple

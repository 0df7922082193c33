section: P.11.5
rule: Macros of the command line enter the commands' environment; those of a makefile or `MAKEFLAGS` do not.
cases:
  - name: command-line
    makefile: |
      .POSIX:
      all:
      	@echo "[$${V-unset}]"
    args: [V=operand]
    expect:
      stdout: |
        [operand]
  - name: command-line-replaces-a-variable
    makefile: |
      .POSIX:
      all:
      	@echo "[$${V-unset}]"
    env: {V: environment}
    args: [V=operand]
    expect:
      stdout: |
        [operand]
  - name: makefile
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo "[$${V-unset}]"
    expect:
      stdout: |
        [unset]
  - name: makeflags
    note: POSIX keeps a macro that `MAKEFLAGS` defines out of the environment. GNU make exports it like one from the command line.
    erratum: posix-makeflags-macros-exported
    makefile: |
      .POSIX:
      all:
      	@echo "[$${V-unset}]"
    env: {MAKEFLAGS: V=flags}
    expect:
      stdout: |
        [unset]
    gnu:
      stdout: |
        [flags]
  - name: makefile-macro-does-not-reach-another-make
    makefile: |
      .POSIX:
      V = outer
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all:
        	@echo $${V-unset}
    args: [-s]
    expect:
      stdout: |
        unset

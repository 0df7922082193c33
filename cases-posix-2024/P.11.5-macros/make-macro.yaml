section: P.11.5
rule: "`MAKE` is the name that make was called by, made absolute if it has a slash, unless another source defines it."
cases:
  - name: relative-path-becomes-absolute
    requires: [argv0]
    makefile: |
      .POSIX:
      all:
      	@unset MAKE; bin/make -f sub.mk
    files:
      bin/make: {symlink: "{{make}}"}
      sub.mk: |
        .POSIX:
        all:
        	@case '$(MAKE)' in /*/bin/make) echo absolute;; esac
    args: [-s]
    expect:
      stdout: |
        absolute

  - name: bare-name-stays
    requires: [argv0]
    makefile: |
      .POSIX:
      all:
      	@unset MAKE; make -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all:
        	@echo $(MAKE)
    args: [-s]
    expect:
      stdout: |
        make

  - name: works-from-another-directory
    makefile: |
      .POSIX:
      all:
      	@cd sub && $(MAKE)
    files:
      sub/Makefile: |
        .POSIX:
        all:
        	@echo inner
    args: [-s]
    expect:
      stdout: |
        inner

  - name: environment-defines-it
    makefile: |
      .POSIX:
      all:
      	@echo $(MAKE)
    env: {MAKE: environment}
    expect:
      stdout: |
        environment

  - name: makefile-or-operand-replaces-it
    makefile: |
      .POSIX:
      MAKE = makefile
      all:
      	@echo $(MAKE)
    steps:
      - expect:
          stdout: |
            makefile
      - args: [MAKE=operand]
        expect:
          stdout: |
            operand

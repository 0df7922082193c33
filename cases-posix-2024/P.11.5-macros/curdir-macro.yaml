section: P.11.5
rule: "`CURDIR` is an absolute name of the directory that make started in, unless it is redefined."
cases:
  - name: starting-directory
    makefile: |
      .POSIX:
      all:
      	@echo $(CURDIR)
    expect:
      stdout: |
        {{dir}}

  - name: not-the-directory-of-the-makefile
    files:
      sub/rules.mk: |
        .POSIX:
        V ::= $(CURDIR)
        all:
        	@echo $(V)
    args: [-f, sub/rules.mk]
    expect:
      stdout: |
        {{dir}}

  - name: wrong-pwd-variable-does-not-count
    makefile: |
      .POSIX:
      all:
      	@echo $(CURDIR)
    env: {PWD: /}
    expect:
      stdout: |
        {{dir}}

  - name: environment-counts-only-with-option-e
    makefile: |
      .POSIX:
      all:
      	@echo $(CURDIR)
    env: {CURDIR: /elsewhere}
    steps:
      - expect:
          stdout: |
            {{dir}}
      - args: [-e]
        expect:
          stdout: |
            /elsewhere

  - name: variable-is-corrected
    makefile: |
      .POSIX:
      all:
      	@echo "$$CURDIR"
    env: {CURDIR: /elsewhere}
    expect:
      stdout: |
        {{dir}}

  - name: redefinition-changes-no-directory
    makefile: |
      .POSIX:
      CURDIR = {{dir}}/inner
      all:
      	@echo $(CURDIR); cat data
    files:
      data: "top\n"
      inner/data: "inner\n"
    expect:
      stdout: |
        {{dir}}/inner
        top

  - name: operand-or-makeflags-redefines-it
    makefile: |
      .POSIX:
      all:
      	@echo $(CURDIR)
    steps:
      - args: [CURDIR=/operand]
        expect:
          stdout: |
            /operand
      - env: {MAKEFLAGS: CURDIR=/flags}
        expect:
          stdout: |
            /flags

  - name: another-make-has-its-own
    makefile: |
      .POSIX:
      all:
      	@cd sub && $(MAKE)
    files:
      sub/Makefile: |
        .POSIX:
        all:
        	@echo $(CURDIR)
    args: [-s]
    expect:
      stdout: |
        {{dir}}/sub

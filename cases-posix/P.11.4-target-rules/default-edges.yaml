section: P.11.4
rule: "`.DEFAULT` is a rule like others, and serves only if it has commands."
cases:
  - name: without-commands
    basis: observed
    note: The standard wants commands here. A make may refuse the makefile or the missing target, but must not succeed or crash.
    makefile: |
      .POSIX:
      all: missing
      	@echo all
      .DEFAULT:
      	@echo default
    steps:
      - expect:
          stdout: |
            default
            all
      - makefile: |
          .POSIX:
          all: missing
          	@echo all
          .DEFAULT:
        expect:
          stderr: |
            make: *** No rule to make target 'missing', needed by 'all'.  Stop.
          status: 2

  - name: command-after-a-semicolon
    makefile: |
      .POSIX:
      all: missing
      .DEFAULT: ; @echo name=$<
    expect:
      stdout: |
        name=missing

  - name: once-for-a-shared-prerequisite
    makefile: |
      .POSIX:
      all: a b
      a b: missing
      	@echo $@
      .DEFAULT:
      	@echo one $@
      	@echo two $<
    expect:
      stdout: |
        one missing
        two missing
        a
        b

  - name: dependent-is-remade
    makefile: |
      .POSIX:
      out: missing
      	@echo out
      .DEFAULT:
      	@echo default
    files:
      out: ""
    expect:
      stdout: |
        default
        out

  - name: under-option-n
    makefile: |
      .POSIX:
      all: missing
      .DEFAULT:
      	echo made >$@
    args: [-n]
    expect:
      stdout: |
        {{any}}echo made >missing
      absent: [missing]

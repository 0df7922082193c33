section: P.11.5
rule: "`?=` defines a delayed macro, but only if the name is not yet defined."
cases:
  - name: undefined-name
    makefile: |
      .POSIX:
      unset_in_any_make ?= first
      unset_in_any_make ?= second
      all:
      	@echo '[$(unset_in_any_make)]'
    expect:
      stdout: |
        [first]

  - name: macro-is-delayed
    makefile: |
      .POSIX:
      W = early
      unset_in_any_make ?= $(W)
      W = late
      all:
      	@echo '[$(unset_in_any_make)]'
    expect:
      stdout: |
        [late]

  - name: delayed-macro-stays
    makefile: |
      .POSIX:
      V = old
      V ?= new
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [old]

  - name: immediate-macro-stays-immediate
    makefile: |
      .POSIX:
      b = wrong
      V ::= a$$b
      V ?= new
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a$b]

  - name: empty-macro-is-defined
    makefile: |
      .POSIX:
      V =
      V ?= new
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        []

  - name: environment-defines
    makefile: |
      .POSIX:
      V ?= new
      W ?= new
      all:
      	@echo '[$(V)] [$(W)]'
    env: {V: environment, W: ""}
    expect:
      stdout: |
        [environment] []

  - name: built-in-macro-is-defined
    makefile: |
      .POSIX:
      AR ?= replaced
      all:
      	@test '$(AR)' != replaced && echo kept
    expect:
      stdout: |
        kept

  - name: use-does-not-define
    makefile: |
      .POSIX:
      W ::= $(unset_in_any_make)
      unset_in_any_make ?= new
      all:
      	@echo '[$(unset_in_any_make)]'
    expect:
      stdout: |
        [new]

section: 6.11
rule: A target-specific assignment may use any operator, whatever the flavor of the global variable.
cases:
  - name: recursive-over-a-simple-global
    makefile: |
      v := global
      all: v = $(late) $@
      late = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x all]
  - name: simple-over-a-recursive-global
    makefile: |
      v = global
      x = old
      all: v := $(x) $$x
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old $x]
  - name: posix-simple
    since: 4.0
    makefile: |
      x = old
      all: v ::= $(x)
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
  - name: immediate
    since: 4.4
    makefile: |
      x = old$$
      all: v :::= $(x)
      all: v += $(x)
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old$ new]
  - name: shell
    since: 4.0
    makefile: |
      all: word = local
      all: v != echo $(word)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]

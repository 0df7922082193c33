section: 6.11
rule: A target-specific assignment may use any operator, whatever the flavor of the global variable.
cases:
  - name: recursive-over-a-simple-global
    cites: [6.11/9, 6.11/11, 10.5.3/12, 6.11/4, 6.2.1/3]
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
    cites: [6.11/9, 6.11/11, 6.2.2/4, 6.11/4, 6.2.2/5]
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
    cites: [6.11/9, 6.11/11, 6.2.2/4, 6.11/4]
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
    cites: [6.11/9, 6.2.3/2, 6.2.3/8, 6.6/3, 6.11/4]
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
    cites: [6.11/9, 6.11/10, 6.5/18, 6.5/19, 6.11/4]
    since: 4.0
    makefile: |
      all: word = local
      all: v != echo $(word)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]

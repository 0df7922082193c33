section: P.11.4
rule: A rule is targets, a colon and prerequisites; its commands follow a semicolon or begin with a tab.
cases:
  - name: several-targets-share-the-commands
    makefile: |
      .POSIX:
      all: a b
      a b:
      	@echo $@
    expect:
      stdout: |
        a
        b
  - name: several-targets-share-the-prerequisites
    makefile: |
      .POSIX:
      a b: part
      	@echo $@
      part:
      	@echo part
    args: [b]
    expect:
      stdout: |
        part
        b
  - name: command-after-a-semicolon
    makefile: |
      .POSIX:
      all: part; @echo all
      part:; @echo part
    expect:
      stdout: |
        part
        all
  - name: semicolon-and-tab-lines
    makefile: |
      .POSIX:
      all: ; @echo one
      	@echo two
    expect:
      stdout: |
        one
        two
  - name: later-semicolons-belong-to-the-command
    makefile: |
      .POSIX:
      all: ; @echo one; echo two
    expect:
      stdout: |
        one
        two
  - name: blanks-are-spaces-or-tabs
    makefile: |
      .POSIX:
      all	 :	a 	b
      a	b:
      	@echo $@
    expect:
      stdout: |
        a
        b
  - name: no-blanks-at-the-colon
    makefile: |
      .POSIX:
      all:a
      a:;@echo a
    expect:
      stdout: |
        a
  - name: portable-name-characters
    makefile: |
      .POSIX:
      all: A_b.9 9 _ a.b.c_
      A_b.9 9 _ a.b.c_:
      	@echo $@
    expect:
      stdout: |
        A_b.9
        9
        _
        a.b.c_
  - name: names-are-case-sensitive
    makefile: |
      .POSIX:
      all: PART
      part:
      	@echo lower
      PART:
      	@echo upper
    expect:
      stdout: |
        upper
  - name: command-may-look-like-a-rule-or-macro
    makefile: |
      .POSIX:
      V = macro
      all:
      	@echo a: b
      	@V=shell; echo $$V '[$(V)]'
    expect:
      stdout: |
        a: b
        shell [macro]

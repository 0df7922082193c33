section: P.11.5
rule: The command line's macros reach another make through `MAKEFLAGS`, with their values unchanged.
cases:
  - name: outranks-the-inner-makefile
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        all:
        	@echo '[$(V)]'
    args: [-s, V=operand]
    expect:
      stdout: |
        [operand]
  - name: blanks
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        all:
        	@echo '[$(V)]'
    args: [-s, "V=a  b -k"]
    expect:
      stdout: |
        [a  b -k]
  - name: quotes-and-backslashes
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        all:
        	@printf '%s\n' '$(V)'
    args: [-s, "V=\"a\\b\" c\\ d"]
    expect:
      stdout: |
        "a\b" c\ d
  - name: dollar-sign
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        all:
        	@echo '[$(V)]'
    args: [-s, "V=a$$b"]
    expect:
      stdout: |
        [a$b]
  - name: empty-value
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        all:
        	@echo '[$(V)]'
    args: [-s, V=]
    expect:
      stdout: |
        []
  - name: inner-command-line-wins
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk V=inner
    files:
      sub.mk: |
        .POSIX:
        all:
        	@echo '[$(V)]'
    args: [-s, V=outer]
    expect:
      stdout: |
        [inner]
  - name: two-levels-down
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all:
        	@$(MAKE) -f leaf.mk
      leaf.mk: |
        .POSIX:
        V = leaf
        all:
        	@echo '[$(V)]'
    args: [-s, V=operand]
    expect:
      stdout: |
        [operand]

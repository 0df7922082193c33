section: P.11.5
rule: Macros after the equals sign are expanded only when the macro is used.
cases:
  - name: later-definition
    makefile: |
      .POSIX:
      V = $(W)
      W = later
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [later]
  - name: redefinition
    makefile: |
      .POSIX:
      W = first
      V = $(W)
      W = second
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [second]
  - name: anew-at-each-use
    makefile: |
      .POSIX:
      V = $(W)
      W = a
      all: $(V)
      	@echo $(V)
      W = b
      a:
      	@echo made a
    expect:
      stdout: |
        made a
        b
  - name: command-line-value
    makefile: |
      .POSIX:
      W = makefile
      all:
      	@echo '[$(V)]'
    args: ["V=$(W)"]
    expect:
      stdout: |
        [makefile]

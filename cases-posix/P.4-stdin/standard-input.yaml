section: P.4
rule: Make reads standard input only for `-f -`.
cases:
  - name: is-left-for-the-commands
    makefile: |
      .POSIX:
      all:
      	@cat
    stdin: |
      one
      two
    expect:
      stdout: |
        one
        two
  - name: is-no-makefile-by-default
    makefile: |
      .POSIX:
      all:
      	@echo file
    stdin: |
      .POSIX:
      all:
      	@echo piped
    expect:
      stdout: |
        file

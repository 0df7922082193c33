section: P.11.1
rule: Only an escaped newline that is still in a command after macro expansion is kept. Any other becomes a space.
cases:
  - name: inside-a-reference
    makefile: |
      .POSIX:
      V = a.c
      all:
      	@echo '$(V:.c=.o\
      	extra)'
    expect:
      stdout: |
        a.o extra

  - name: after-a-reference
    makefile: |
      .POSIX:
      V = a
      all:
      	@printf '%s\n' '$(V)\
      	b'
    expect:
      stdout: |
        a\
        b

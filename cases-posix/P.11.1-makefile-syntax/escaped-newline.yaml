section: P.11.1
rule: Outside commands, an escaped newline and the white space that follows it become one space.
cases:
  - name: in-a-macro-value
    makefile: |
      .POSIX:
      V = a\
      b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a b]
  - name: indentation-is-dropped
    makefile: |
      .POSIX:
      V = a\
      	   b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a b]
  - name: blanks-before-it-stay
    since: 4.4
    makefile: |
      .POSIX:
      V = a  \
        b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a   b]
  - name: each-gives-a-space
    since: 4.4
    makefile: |
      .POSIX:
      V = a\
      \
      b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a  b]
  - name: among-prerequisites
    makefile: |
      .POSIX:
      all: a\
      	b
      a b:
      	@echo $@
    expect:
      stdout: |
        a
        b
  - name: among-targets
    makefile: |
      .POSIX:
      a\
      b:
      	@echo $@
    args: [b]
    expect:
      stdout: |
        b

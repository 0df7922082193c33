section: 3.1.1
rule: Under `.POSIX`, blanks before a backslash stay and consecutive continuations are not condensed.
since: 4.0
cites: [3.1.1/8, 3.1.1/9, 3.1.1/10]
cases:
  - name: blanks-before-stay-and-after-go
    makefile: |
      .POSIX:
      first = line
      x = a  \
            b
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a   b]

  - name: one-space-for-each-continuation
    makefile: |
      .POSIX:
      first = line
      x = a\
      \
      \
      b
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a   b]

  - name: takes-effect-from-the-next-line
    basis: quirk
    note: POSIX wants `.POSIX` on the first line, so no makefile relies on how the lines above it are read.
    since: 4.4
    makefile: |
      x = a  \
        b
      .POSIX:
      y = a  \
        b
      all:
      	@echo '[$(x)] [$(y)]'
    expect:
      stdout: |
        [a b] [a   b]

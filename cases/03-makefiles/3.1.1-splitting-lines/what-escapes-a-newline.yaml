section: 3.1.1
rule: Only an unescaped backslash directly before the newline continues a line.
cases:
  - name: blank-after-the-backslash
    cites: [3.1.1/1, 3.1.1/4, 6.2.2/17]
    makefile: |
      x = a\{{x20}}
      y = b
      all:
      	@printf '%s\n' '[$(x)] [$(y)]'
    expect:
      stdout: |
        [a\ ] [b]

  - name: two-backslashes
    basis: observed
    makefile: |
      x = a\\
      y = b
      all:
      	@printf '%s\n' '[$(x)] [$(y)]'
    expect:
      stdout: |
        [a\\] [b]

  - name: three-backslashes
    basis: quirk
    note: GNU make halves a run of backslashes before a continuation, though not at the end of a line, and no makefile relies on it.
    makefile: |
      x = a\\\
        b
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a\ b]

  - name: backslash-from-a-variable
    cites: [3.1.1/1, 3.8/3, 3.8/6, 6.5/6, 6.2.2/5]
    makefile: |
      empty =
      slash = \$(empty)
      x := a$(slash)
      y = b
      all:
      	@printf '%s\n' '[$(x)] [$(y)]'
    expect:
      stdout: |
        [a\] [b]

section: 3.1.1
rule: Only an unescaped backslash directly before the newline continues a line.
cases:
  - name: blank-after-the-backslash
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
    basis: observed
    makefile: |
      x = a\\\
        b
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a\ b]

  - name: backslash-from-a-variable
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

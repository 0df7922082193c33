section: 8.14
rule: >-
  `shell` drops the newlines at the end, and turns each other one, with any carriage return before it, into a space.
cases:
  - name: between-lines
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\nb\n')]'
    expect:
      stdout: |
        [a b]

  - name: no-final-newline
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\nb')]'
    expect:
      stdout: |
        [a b]

  - name: leading-and-empty-lines
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf '\na\n\nb\n')]'
    expect:
      stdout: |
        [ a  b]

  - name: carriage-return-pairs
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\r\nb\r\n')]'
    expect:
      stdout: |
        [a b]

  - name: lone-carriage-return
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\rb\r')]'
    expect:
      stdout: "[a\rb\r]\n"

  - name: several-final-newlines
    basis: observed
    note: >-
      The manual speaks of one final newline, and likens the function to backquotes. GNU make removes them all, as backquotes do.
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\n\n\n')]'
    expect:
      stdout: |
        [a]

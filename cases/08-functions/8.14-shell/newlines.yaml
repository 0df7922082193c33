section: 8.14
rule: The `shell` function drops the final newline, and turns each other one, with any carriage return before it, into a space.
cases:
  - name: between-lines
    cites: [8.14/4, 8.14/5, 8.14/11, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\nb\n')]'
    expect:
      stdout: |
        [a b]

  - name: no-final-newline
    cites: [8.14/4, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\nb')]'
    expect:
      stdout: |
        [a b]

  - name: leading-and-empty-lines
    cites: [8.14/4, 8.14/5, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf '\na\n\nb\n')]'
    expect:
      stdout: |
        [ a  b]

  - name: carriage-return-pairs
    cites: [8.14/4, 8.14/5, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\r\nb\r\n')]'
    expect:
      stdout: |
        [a b]

  - name: lone-carriage-return
    cites: [8.14/4, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\rb\r')]'
    expect:
      stdout: "[a\rb\r]\n"

  - name: several-final-newlines
    cites: [8.14/4, 8.14/5, 8.14/3]
    erratum: shell-drops-all-final-newlines
    note: >-
      The manual removes one final newline and turns each other one into a space. GNU make removes all final
      newlines, as backquotes do.
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf 'a\n\n\n')]'
    expect:
      stdout: |
        [a  ]
    gnu:
      stdout: |
        [a]

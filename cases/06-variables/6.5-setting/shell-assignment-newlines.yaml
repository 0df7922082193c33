section: 6.5
rule: "`!=` removes one final newline from the output and turns the other newlines into spaces."
since: 4.0
cases:
  - name: inner-newlines
    cites: [6.5/19]
    makefile: |
      v != printf 'a\nb\n\nc\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b  c]
  - name: only-one-final-newline-goes
    cites: [6.5/19]
    makefile: |
      v != printf 'a\n\n\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  ]
  - name: no-final-newline
    cites: [6.5/19, 6.5/20]
    makefile: |
      v != printf ' a  b '
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ a  b ]
  - name: carriage-return-before-newline
    erratum: assignment-drops-carriage-return
    rule: The `!=` operator keeps a carriage return that stands before a newline.
    note: For `!=` the manual removes or replaces only newlines. GNU make also drops a carriage return before each, as the `shell` function does.
    cites: [6.5/18, 6.5/19, 6.5/20]
    makefile: |
      v != printf 'a\r\nb\r\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a{{x0D}} b{{x0D}}]
    gnu:
      stdout: |
        [a b]

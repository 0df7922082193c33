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
    rule: The `!=` operator treats a carriage return and newline as one newline, as the `shell` function does.
    basis: observed
    makefile: |
      v != printf 'a\r\nb\r\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]

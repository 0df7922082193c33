section: 6.5
rule: "`!=` removes one final newline from the output and turns the other newlines into spaces."
since: 4.0
cases:
  - name: inner-newlines
    makefile: |
      v != printf 'a\nb\n\nc\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b  c]
  - name: only-one-final-newline-goes
    makefile: |
      v != printf 'a\n\n\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  ]
  - name: no-final-newline
    makefile: |
      v != printf ' a  b '
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ a  b ]
  - name: carriage-return-before-newline
    basis: observed
    makefile: |
      v != printf 'a\r\nb\r\n'
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]

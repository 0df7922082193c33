section: 6.3.2
rule: A computed name whose parentheses do not balance is an unterminated reference.
cites: [B/31, 6.1/1, 9.5/1, 6.2.2/4, 9/7]
cases:
  - name: inner-reference-is-closed-but-not-the-outer
    erratum: unterminated-computed-name
    note: The manual has an error for a reference without its closing parenthesis. If an inner reference is closed, GNU make silently drops the rest of the text.
    makefile: |
      v := a$($(n) b
      all:
      	@echo '[$(v)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
        gnu:
          stdout: |
            [a]
          stderr: ""
          status: 0
      - makefile: |
          v := a$($(n)) b
          all:
          	@echo '[$(v)]'
        args: [n=none]
        expect:
          stdout: |
            [a b]

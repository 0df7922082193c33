section: P.11.5
rule: A macro's value runs from the equals sign to a comment or the end of the line; blanks next to the sign are dropped.
cases:
  - name: no-blanks
    makefile: |
      .POSIX:
      V=value
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [value]
  - name: blanks-around-the-sign
    makefile: |
      .POSIX:
      V 	= 	value
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [value]
  - name: inner-blanks-stay
    makefile: |
      .POSIX:
      V = a   b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a   b]
  - name: empty-value
    makefile: |
      .POSIX:
      V = first
      V =
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        []
  - name: later-equals-signs-are-text
    makefile: |
      .POSIX:
      V = a=b = c
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a=b = c]
  - name: colon-and-semicolon-are-text
    makefile: |
      .POSIX:
      V = a:b;c
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a:b;c]
  - name: quotes-are-text
    makefile: |
      .POSIX:
      V = "a b"
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        ["a b"]
  - name: runs-up-to-the-comment
    makefile: |
      .POSIX:
      V = value  # comment
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [value  ]
  - name: portable-name-characters
    makefile: |
      .POSIX:
      a.b_9 = one
      9 = two
      A.B_9 = three
      all:
      	@echo $(a.b_9) $(9) $(A.B_9)
    expect:
      stdout: |
        one two three

section: P.11.5
rule: With every operator, the name has no outer blanks, and the value runs from its first non-blank to a comment or the end of the line.
cases:
  - name: blanks-around-the-operator
    since: 4.4
    makefile: |
      .POSIX:
      A 	::= 	a
      B 	:::= 	b
      C 	!= 	echo c
      unset_in_any_make 	?= 	d
      all:
      	@echo '[$(A)][$(B)][$(C)][$(unset_in_any_make)]'
    expect:
      stdout: |
        [a][b][c][d]

  - name: no-blank-after-the-operator
    since: 4.4
    makefile: |
      .POSIX:
      A ::=a
      B :::=b
      C !=echo c
      C +=d
      all:
      	@echo $(A) $(B) $(C)
    expect:
      stdout: |
        a b c d

  - name: comment-ends-the-value
    since: 4.4
    makefile: |
      .POSIX:
      A ::= a # one
      B :::= b# two
      unset_in_any_make ?= c  # three
      all:
      	@echo '[$(A)][$(B)][$(unset_in_any_make)]'
    expect:
      stdout: |
        [a ][b][c  ]

  - name: escaped-newline-continues-the-value
    makefile: |
      .POSIX:
      V ::= a\
      	b
      V += c\
         d
      all:
      	@echo $(V)
    expect:
      stdout: |
        a b c d

  - name: later-operators-are-text
    makefile: |
      .POSIX:
      A = a += b ::= c
      B ::= d != e ?= f
      all:
      	@echo '[$(A)][$(B)]'
    expect:
      stdout: |
        [a += b ::= c][d != e ?= f]

  - name: operators-in-a-command-after-a-semicolon
    makefile: |
      .POSIX:
      all: ; @test a != b && echo 'V += a ::= b'
    expect:
      stdout: |
        V += a ::= b

  - name: hyphen-in-a-name
    makefile: |
      .POSIX:
      my-name = one
      my-name += two
      last- ::= three
      all:
      	@echo $(my-name) ${last-} $(my-name:o=in)
    expect:
      stdout: |
        one two three one twin

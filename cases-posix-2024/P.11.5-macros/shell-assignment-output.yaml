section: P.11.5
rule: Of the output for `!=`, leading white space and one final newline are dropped, and other newlines become spaces.
cases:
  - name: each-inner-newline-is-a-space
    makefile: |
      .POSIX:
      V != printf 'a\nb\n\nc\n'
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a b  c]

  - name: only-one-final-newline-goes
    makefile: |
      .POSIX:
      V != printf 'a\n\n\n'
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a  ]

  - name: no-final-newline
    makefile: |
      .POSIX:
      V != printf abc
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [abc]

  - name: trailing-blanks-stay
    makefile: |
      .POSIX:
      V != echo 'a  '
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a  ]

  - name: no-output
    makefile: |
      .POSIX:
      V = old
      V != true
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        []

  - name: only-a-newline
    makefile: |
      .POSIX:
      V = old
      V != echo
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        []

  - name: leading-blanks-go
    note: POSIX drops all leading white space from the output. GNU make keeps it.
    erratum: posix-leading-white-space-kept
    makefile: |
      .POSIX:
      V != echo '  a'
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a]
    gnu:
      stdout: |
        [  a]

  - name: leading-newlines-go
    erratum: posix-leading-white-space-kept
    makefile: |
      .POSIX:
      V != printf '\n \na\n'
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a]
    gnu:
      stdout: |
        [   a]

  - name: number-sign-is-text
    makefile: |
      .POSIX:
      V != cat data
      all:
      	@echo '[$(V)]'
    files:
      data: |
        a # b
    expect:
      stdout: |
        [a # b]

  - name: long-output
    makefile: |
      .POSIX:
      V != i=0; while [ $$i -lt 2000 ]; do i=$$((i + 1)); echo word$$i; done
      all:
      	@set -- $(V); echo $$# $$1 $${2000}
    expect:
      stdout: |
        2000 word1 word2000

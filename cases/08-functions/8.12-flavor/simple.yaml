section: 8.12
rule: >-
  `flavor` says `simple` for a simply expanded variable.
cases:
  - name: stays-simple-after-append
    makefile: |
      v := 1
      v += 2
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [simple]

  - name: posix-operator
    since: 4.0
    makefile: |
      v ::= 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [simple]

  - name: last-assignment-decides
    makefile: |
      a = 1
      a := 2
      b := 1
      b = 2
      all:
      	@echo '[$(flavor a) $(flavor b)]'
    expect:
      stdout: |
        [simple recursive]

  - name: command-line
    makefile: |
      all:
      	@echo '[$(flavor v)]'
    args: ["v:=1"]
    expect:
      stdout: |
        [simple]

  - name: automatic-variables
    basis: observed
    makefile: |
      all:
      	@echo '[$(flavor @) $(flavor @D)]'
    expect:
      stdout: |
        [simple recursive]

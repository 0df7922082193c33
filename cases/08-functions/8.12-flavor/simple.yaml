section: 8.12
rule: >-
  `flavor` says `simple` for a simply expanded variable.
cases:
  - name: stays-simple-after-append
    cites: [8.12/10, 6.6/9]
    makefile: |
      v := 1
      v += 2
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [simple]

  - name: posix-operator
    cites: [8.12/10, 6.5/6]
    since: 4.0
    makefile: |
      v ::= 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [simple]

  - name: last-assignment-decides
    cites: [8.12/2, 8.12/9, 8.12/10, 6.5/5, 6.5/6, 6/5]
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
    cites: [8.12/10, 9.5/13]
    makefile: |
      all:
      	@echo '[$(flavor v)]'
    args: ["v:=1"]
    expect:
      stdout: |
        [simple]

  - name: automatic-variables
    basis: quirk
    note: The flavor of an automatic variable is a detail of GNU make that no makefile asks about.
    makefile: |
      all:
      	@echo '[$(flavor @) $(flavor @D)]'
    expect:
      stdout: |
        [simple recursive]

section: 8.11
rule: >-
  `origin` says `default` for a built-in variable until it is redefined.
cases:
  - name: built-in
    cites: [8.11/9, 8.8/24]
    makefile: |
      all:
      	@echo '[$(origin CC) $(origin RM) $(origin MAKE)]'
    expect:
      stdout: |
        [default default default]

  - name: redefined-to-the-same-value
    cites: [8.11/10, 8.11/13]
    makefile: |
      CC = cc
      all:
      	@echo '[$(origin CC)]'
    expect:
      stdout: |
        [file]

  - name: conditional-assignment-leaves-it
    cites: [8.11/9, 6.2.4/3]
    makefile: |
      CC ?= other
      all:
      	@echo '[$(origin CC)]'
    expect:
      stdout: |
        [default]

  - name: without-built-in-variables
    cites: [8.11/8, 10.3/3]
    makefile: |
      all:
      	@echo '[$(origin CC)]'
    args: [-R]
    expect:
      stdout: |
        [undefined]

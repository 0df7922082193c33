section: 8.11
rule: >-
  `origin` says `default` for a built-in variable until it is redefined.
cases:
  - name: built-in
    makefile: |
      all:
      	@echo '[$(origin CC) $(origin RM) $(origin MAKE)]'
    expect:
      stdout: |
        [default default default]

  - name: redefined-to-the-same-value
    makefile: |
      CC = cc
      all:
      	@echo '[$(origin CC)]'
    expect:
      stdout: |
        [file]

  - name: conditional-assignment-leaves-it
    makefile: |
      CC ?= other
      all:
      	@echo '[$(origin CC)]'
    expect:
      stdout: |
        [default]

  - name: without-built-in-variables
    makefile: |
      all:
      	@echo '[$(origin CC)]'
    args: [-R]
    expect:
      stdout: |
        [undefined]

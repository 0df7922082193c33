section: 8.12
rule: >-
  `flavor` says `recursive` for a recursively expanded variable.
cases:
  - name: plain-conditional-and-define
    cites: [8.12/9, 6.2.1/2, 6.2.4/3, 6.8/4]
    makefile: |
      a = 1
      b ?= 1
      define c
      endef
      all:
      	@echo '[$(flavor a) $(flavor b) $(flavor c)]'
    expect:
      stdout: |
        [recursive recursive recursive]

  - name: append-to-nothing
    cites: [8.12/9, 6.6/6]
    makefile: |
      v += 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [recursive]

  - name: shell-assignment
    cites: [8.12/9, 6.5/20]
    since: 4.0
    makefile: |
      v := simple
      v != echo $(v)
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [recursive]

  - name: escaped-immediate-assignment
    cites: [8.12/9, 6.2.3/6, 6.11/11, 6.2.3/3, 6.11/4]
    since: 4.4
    makefile: |
      v := simple
      all: v :::= 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [recursive]

  - name: environment-and-command-line
    basis: observed
    makefile: |
      all:
      	@echo '[$(flavor e) $(flavor c)]'
    env: {e: x}
    args: [c=x]
    expect:
      stdout: |
        [recursive recursive]

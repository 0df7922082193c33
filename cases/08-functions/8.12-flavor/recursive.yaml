section: 8.12
rule: >-
  `flavor` says `recursive` for a recursively expanded variable.
cases:
  - name: plain-conditional-and-define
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
    makefile: |
      v += 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [recursive]

  - name: shell-assignment
    since: 4.0
    makefile: |
      v != echo 1
      all:
      	@echo '[$(flavor v)]'
    expect:
      stdout: |
        [recursive]

  - name: escaped-immediate-assignment
    since: 4.4
    makefile: |
      v :::= 1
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

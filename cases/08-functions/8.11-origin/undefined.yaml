section: 8.11
rule: >-
  `origin` says `undefined` for a variable that has no definition.
cases:
  - name: never-set
    makefile: |
      all:
      	@echo '[$(origin nothing)]'
    expect:
      stdout: |
        [undefined]

  - name: empty-is-defined
    makefile: |
      v =
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]

  - name: not-yet-set
    makefile: |
      before := $(origin v)
      v = 1
      all:
      	@echo '[$(before) $(origin v)]'
    expect:
      stdout: |
        [undefined file]

  - name: after-undefine
    since: 3.82
    makefile: |
      v = 1
      undefine v
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [undefined]

section: 8.11
rule: >-
  `origin` says `undefined` for a variable that has no definition.
cases:
  - name: never-set
    cites: [8.11/8]
    makefile: |
      all:
      	@echo '[$(origin nothing)]'
    expect:
      stdout: |
        [undefined]

  - name: empty-is-defined
    cites: [8.11/13, 6.9/3]
    makefile: |
      v =
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]

  - name: not-yet-set
    cites: [8.11/8, 8.11/13, 6.2.2/4]
    makefile: |
      before := $(origin v)
      v = 1
      all:
      	@echo '[$(before) $(origin v)]'
    expect:
      stdout: |
        [undefined file]

  - name: after-undefine
    cites: [8.11/8, 6.9/4, 6.9/6]
    since: 3.82
    makefile: |
      undefine v
      undefine CC
      all:
      	@echo '[$(origin v) $(origin CC)]'
    env: {v: env}
    expect:
      stdout: |
        [undefined undefined]

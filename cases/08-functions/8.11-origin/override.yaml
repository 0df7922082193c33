section: 8.11
rule: >-
  `origin` says `override` for a variable set with the `override` directive.
cases:
  - name: with-nothing-to-override
    cites: [8.11/15, 6.7/6]
    makefile: |
      override v = 1
      v = 2
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [override]

  - name: appended-to-an-argument
    cites: [8.11/15, 6.6/3, 9.5/1, 6.7/3]
    makefile: |
      override v += more
      all:
      	@echo '[$(origin v)]'
    args: [v=arg]
    expect:
      stdout: |
        [override]

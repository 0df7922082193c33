section: 8.11
rule: >-
  `origin` says `override` for a variable set with the `override` directive.
cases:
  - name: with-nothing-to-override
    makefile: |
      override v = 1
      v = 2
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [override]

  - name: appended-to-an-argument
    makefile: |
      override v += more
      all:
      	@echo '[$(origin v)]'
    args: [v=arg]
    expect:
      stdout: |
        [override]

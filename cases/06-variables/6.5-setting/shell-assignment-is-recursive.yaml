section: 6.5
rule: The output stored by `!=` is a recursive value, so its dollar signs are expanded on use.
since: 4.0
cases:
  - name: reference-in-the-output
    cites: [6.5/20, 6.5/22, 6.5/17, 6.5/19]
    makefile: |
      v != cat data
      late = x
      all:
      	@echo '[$(v)]'
    files:
      data: |
        <$(late)>
    expect:
      stdout: |
        [<x>]
  - name: doubled-dollar-in-the-output
    cites: [6.5/20, 6.5/22, 6.5/17, 6.5/19]
    makefile: |
      v != cat data
      all:
      	@echo '[$(v)]'
    files:
      data: |
        5$$
    expect:
      stdout: |
        [5$]
  - name: hash-in-the-output-is-no-comment
    cites: [6.5/20, 6.5/21, 6.5/17, 6.5/19]
    makefile: |
      v != cat data
      all:
      	@echo '[$(v)]'
    files:
      data: |
        a # b
    expect:
      stdout: |
        [a # b]
  - name: append-is-deferred
    cites: [6.5/20, 3.7/12, 6.6/3, 6.5/17, 6.5/19]
    makefile: |
      v != echo a
      v += $(late)
      late = b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]

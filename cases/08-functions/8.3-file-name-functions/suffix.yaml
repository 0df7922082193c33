section: 8.3
rule: >-
  `suffix` gives each name's text from its last period, and nothing for a name that has none.
cases:
  - name: last-period
    cites: [8.3/16, 8.3/17]
    makefile: |
      all:
      	@echo '[$(suffix a.tar.gz v1.2/b.c)]'
    expect:
      stdout: |
        [.gz .c]

  - name: names-without-one-drop-out
    cites: [8.3/5, 8.3/18, 8.3/19, 8.3/20]
    makefile: |
      all:
      	@echo '[$(suffix a b.x c d.y e)]'
    expect:
      stdout: |
        [.x .y]

  - name: period-at-either-end
    cites: [8.3/17]
    makefile: |
      all:
      	@echo '[$(suffix .profile a. ..)]'
    expect:
      stdout: |
        [.profile . .]

  - name: period-only-in-the-directory
    cites: [8.3/16, 8.3/21, 8.3/23, 8.3/24]
    note: >-
      The entry for suffix does not set the directory part aside, but the entry for basename, its
      complement, does.
    makefile: |
      all:
      	@echo '[$(suffix v1.2/readme ./a b.d/)]'
    expect:
      stdout: |
        []

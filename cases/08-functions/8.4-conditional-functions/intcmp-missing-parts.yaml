section: 8.4
rule: In `intcmp` a missing greater part is the equal part, and a missing equal part is empty.
since: 4.4
cases:
  - name: only-the-less-part
    cites: [8.4/26, 8.4/29, 8.4/30, 8.4/31]
    makefile: |
      all:
      	@echo '[$(intcmp 1,2,lt)/$(intcmp 2,2,lt)/$(intcmp 3,2,lt)]'
    expect:
      stdout: |
        [lt//]

  - name: no-greater-part
    cites: [8.4/27, 8.4/29, 8.4/31, 8.4/26]
    makefile: |
      all:
      	@echo '[$(intcmp 1,2,lt,ge)/$(intcmp 2,2,lt,ge)/$(intcmp 3,2,lt,ge)]'
    expect:
      stdout: |
        [lt/ge/ge]

  - name: empty-is-not-missing
    cites: [8.4/28, 8.4/31, 8.4/27]
    makefile: |
      all:
      	@echo '[$(intcmp 2,2,lt,eq,)/$(intcmp 3,2,lt,eq,)]'
    expect:
      stdout: |
        [eq/]

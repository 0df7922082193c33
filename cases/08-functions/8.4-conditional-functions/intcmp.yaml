section: 8.4
rule: >-
  `intcmp` compares two decimal integers and gives the part for less, equal or greater.
since: 4.4
cases:
  - name: three-outcomes
    cites: [8.4/21, 8.4/26, 8.4/27, 8.4/28]
    makefile: |
      all:
      	@echo '[$(intcmp 1,2,lt,eq,gt) $(intcmp 2,2,lt,eq,gt) $(intcmp 3,2,lt,eq,gt)]'
    expect:
      stdout: |
        [lt eq gt]

  - name: by-value-not-as-text
    cites: [8.4/23, 8.4/26, 8.4/27]
    makefile: |
      all:
      	@echo '[$(intcmp 9,10,lt,eq,gt) $(intcmp 010,10,lt,eq,gt)]'
    expect:
      stdout: |
        [lt eq]

  - name: opposite-signs
    cites: [8.4/23, 8.4/26, 8.4/27, 8.4/28]
    makefile: |
      all:
      	@echo '[$(intcmp -5,3,lt,eq,gt) $(intcmp 0,-1,lt,eq,gt) $(intcmp -0,+0,lt,eq,gt)]'
    expect:
      stdout: |
        [lt gt eq]

  - name: equal-negatives
    cites: [8.4/23, 8.4/27]
    makefile: |
      all:
      	@echo '[$(intcmp -4,-04,lt,eq,gt)]'
    expect:
      stdout: |
        [eq]

  - name: both-negative
    cites: [8.4/23, 8.4/26, 8.4/28]
    erratum: intcmp-negative-order
    note: >-
      The manual compares the two sides as integers. When both are negative GNU make compares their
      magnitudes, so less and greater change places.
    makefile: |
      all:
      	@echo '[$(intcmp -5,-3,lt,eq,gt) $(intcmp -9,-10,lt,eq,gt)]'
    expect:
      stdout: |
        [lt gt]
    gnu:
      stdout: |
        [gt lt]

  - name: beyond-64-bits
    basis: quirk
    note: GNU make compares numbers of any length, and no real makefile has one beyond 64 bits.
    makefile: |
      all:
      	@echo '[$(intcmp 100000000000000000000001,100000000000000000000000,lt,eq,gt)]'
    expect:
      stdout: |
        [gt]

  - name: blanks-around-the-numbers
    basis: observed
    makefile: |
      all:
      	@echo '[$(intcmp $(none) 2 , 2 ,lt, eq ,gt)]'
    expect:
      stdout: |
        [ eq ]

  - name: expands-only-the-chosen-part
    cites: [8.4/3, 8.4/23, 8.4/24, 8.4/26, 8.4/27, 8.4/28]
    makefile: |
      n = 2
      all:
      	@echo '[$(intcmp 1,$(n),lt,$(error eq),$(error gt))]'
      	@echo '[$(intcmp 2,$(n),$(error lt),eq,$(error gt))]'
      	@echo '[$(intcmp 3,$(n),$(error lt),$(error eq),gt)]'
    expect:
      stdout: |
        [lt]
        [eq]
        [gt]

section: 8.4
rule: With only the two numbers, `intcmp` gives their value if they are equal and nothing otherwise.
since: 4.4
cases:
  - name: equal-or-not
    cites: [8.4/25]
    makefile: |
      all:
      	@echo '[$(intcmp 4,4)/$(intcmp 4,5)/$(intcmp 5,4)]'
    expect:
      stdout: |
        [4//]

  - name: value-not-spelling
    note: The result is the number, without leading zeros or a plus sign.
    cites: [8.4/23, 8.4/25]
    makefile: |
      all:
      	@echo '[$(intcmp 007,07) $(intcmp +3,+3) $(intcmp -02,-2)]'
    expect:
      stdout: |
        [7 3 -2]

  - name: zero
    cites: [8.4/23, 8.4/25]
    makefile: |
      all:
      	@echo '[$(intcmp 0,0) $(intcmp -0,00)]'
    expect:
      stdout: |
        [0 0]

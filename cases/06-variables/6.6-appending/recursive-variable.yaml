section: 6.6
rule: "`+=` on a recursive variable expands neither the old text nor the new."
cases:
  - name: both-parts-stay-late
    cites: [6.6/11, 6.6/17, 6.6/18, 6.6/25]
    makefile: |
      v = $(a)
      v += $(b)
      a = 1
      b = 2
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [1 2]
  - name: stored-text
    cites: [6.6/11, 6.6/24, 8.9/7]
    makefile: |
      v = $(a)
      v += $(b) $$
      all:
      	@echo '$(value v)'
    expect:
      stdout: |
        $(a) $(b) $$
  - name: appending-itself-is-a-loop
    cites: [6.6/9, 6.6/11, 6.2.1/10, B/29]
    makefile: |
      looped = a
      looped += $(looped)
      all:
      	@echo '[$(looped)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** Recursive variable 'looped' references itself (eventually).  Stop.
          stderr_has: [looped]
          status: 2
      - makefile: |
          looped := a
          looped += $(looped)
          all:
          	@echo '[$(looped)]'
        expect:
          stdout: |
            [a a]

section: 6.6
rule: "`+=` on a recursive variable expands neither the old text nor the new."
cases:
  - name: both-parts-stay-late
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
    makefile: |
      v = $(a)
      v += $(b) $$
      all:
      	@echo '$(value v)'
    expect:
      stdout: |
        $(a) $(b) $$
  - name: appending-itself-is-a-loop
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

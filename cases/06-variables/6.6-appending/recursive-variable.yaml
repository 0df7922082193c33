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
    cites: [6.6/9, 6.6/11, 6.2.1/10, B/29, 9/7]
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
  - name: simple-assignment-freezes-the-old-text
    cites: [6.6/20, 6.6/22, 6.6/23, 6.6/24, 6.6/3, 6.5/12]
    rule: Appending with `:=` expands the old value at once, where `+=` keeps its references.
    makefile: |
      kept = <$(late)>
      lost = <$(late)>
      kept += more
      lost := $(lost) more
      late = x
      all:
      	@echo '[$(kept)] [$(lost)]'
    expect:
      stdout: |
        [<x> more] [<> more]

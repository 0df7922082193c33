section: 8.5
rule: The variables of `let` are simply expanded.
since: 4.4
cases:
  - name: dollar-survives
    cites: [8.5/10, 8.5/6, 8.5/11, 6.2.2/5]
    makefile: |
      x = wrong
      all:
      	@echo '[$(let a,$$(x),$(a))]'
    expect:
      stdout: |
        [$(x)]

  - name: flavor
    cites: [8.5/10, 8.12/9, 8.12/10, 8.5/2]
    makefile: |
      a = outer
      all:
      	@echo '[$(let a,1,$(flavor a)) $(flavor a)]'
    expect:
      stdout: |
        [simple recursive]

  - name: origin
    basis: quirk
    note: GNU make happens to call the variables of `let` automatic, and no makefile asks.
    makefile: |
      all:
      	@echo '[$(let a,1,$(origin a))]'
    expect:
      stdout: |
        [automatic]

section: 8.8
rule: >-
  `call` expands each parameter once, before it binds them.
cases:
  - name: unused-parameter
    cites: [8.8/14, 8.8/4, 8.8/8, 8.13/12, 8.13/14]
    makefile: |
      f = result
      all:
      	@echo '[$(call f,$(info expanded))]'
    expect:
      stdout: |
        expanded
        [result]

  - name: used-twice
    cites: [8.8/14, 8.8/4, 8.8/8, 8.13/12, 8.13/14]
    makefile: |
      f = $1$1
      all:
      	@echo '[$(call f,$(info once)a)]'
    expect:
      stdout: |
        once
        [aa]

  - name: dollar-survives
    basis: observed
    makefile: |
      x = wrong
      f = $1
      all:
      	@echo '[$(call f,$$(x))]'
    expect:
      stdout: |
        [$(x)]

  - name: comma-in-a-value
    cites: [8.8/14, 8.1/15, 8.8/4, 8.8/8, 8.8/22, 6.5/12]
    makefile: |
      pair = a,b
      inner = <$1|$2>
      outer = $(call inner,$1)
      all:
      	@echo '[$(call outer,$(pair))]'
    expect:
      stdout: |
        [<a,b|>]

  - name: flavor-and-origin
    basis: quirk
    note: GNU make happens to call parameters simple and automatic, and makefiles ask only whether one is undefined.
    makefile: |
      f = $(flavor 1) $(origin 1) $(origin 2)
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [simple automatic undefined]

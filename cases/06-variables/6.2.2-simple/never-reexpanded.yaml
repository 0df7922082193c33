section: 6.2.2
rule: The value of a simple variable is copied out as it is, dollar signs included.
cases:
  - name: reference-text-survives
    cites: [6.2.2/4, 6.2.2/5]
    makefile: |
      x = no
      v := $$(x) $$$$
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [$(x) $$]
  - name: survives-copying
    cites: [6.2.2/4, 6.2.2/5]
    makefile: |
      x = no
      a := $$(x)
      b := $(a)
      c = $(b)
      all:
      	@echo '[$(c)]'
    expect:
      stdout: |
        [$(x)]
  - name: survives-a-substitution-reference
    cites: [6.2.2/5, 6.3.1/2]
    makefile: |
      x = no
      a := $$x.c
      all:
      	@echo '[$(a:.c=.o)]'
    expect:
      stdout: |
        [$x.o]

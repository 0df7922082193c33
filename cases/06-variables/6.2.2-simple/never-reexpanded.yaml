section: 6.2.2
rule: The value of a simple variable is copied out as it is, dollar signs included.
cases:
  - name: reference-text-survives
    makefile: |
      x = no
      v := $$(x) $$$$
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [$(x) $$]
  - name: survives-copying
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
    makefile: |
      x = no
      a := $$x.c
      all:
      	@echo '[$(a:.c=.o)]'
    expect:
      stdout: |
        [$x.o]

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
    cites: [6.2.2/5, 6.3.1/2, 6.2.2/4]
    makefile: |
      x = no
      a := $$x.c
      all:
      	@echo '[$(a:.c=.o)]'
    expect:
      stdout: |
        [$x.o]
  - name: argument-reaches-a-sub-make
    cites: [5.7.2/12, 9.5/13, 6.2.2/5, 9.2/8, 9.5/1, 5.7.1/2, 5.7.3/11]
    rule: A simple variable from the command line has the same value in a sub-make.
    erratum: simple-argument-expanded-again
    note: The manual passes the values of command-line variables down, and never expands a simple value again. GNU make expands it again in the sub-make.
    makefile: |
      top:
      	@echo '[$(v)]'
      	@$(MAKE) -s low
      low:
      	@echo '[$(v)]'
    args: ["v:=a$$b"]
    expect:
      stdout: |
        [a$b]
        [a$b]
    gnu:
      stdout: |
        [a$b]
        [a]

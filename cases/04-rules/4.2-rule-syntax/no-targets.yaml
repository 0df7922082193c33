section: 4.2
rule: A rule without targets is read, with its recipe, and has no effect.
cites: [B/17, B/18]
cases:
  - name: colon-first
    basis: quirk
    note: GNU make drops a rule without targets before it expands the prerequisites, and no makefile writes one with a bare colon.
    makefile: |
      : $(error expanded)
      	@echo never
      all:
      	@echo all
    expect:
      stdout: |
        all
  - name: semicolon-first
    rule: A line that begins with a semicolon is an error, because a recipe needs a target.
    makefile: |
      ; @echo never
      all:
      	@echo all
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing rule before recipe.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo all
        expect:
          stdout: |
            all

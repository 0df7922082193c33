section: 4.2
rule: A rule without targets is read, with its recipe, and has no effect.
basis: observed
cases:
  - name: colon-first
    makefile: |
      : $(error expanded)
      	@echo never
      all:
      	@echo all
    expect:
      stdout: |
        all
  - name: semicolon-first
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

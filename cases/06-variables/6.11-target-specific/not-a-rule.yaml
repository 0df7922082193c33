section: 6.11
rule: A target-specific assignment is not a rule for its target.
basis: observed
cases:
  - name: sets-no-default-goal
    makefile: |
      other: v = x
      all:
      	@echo 'all'
      other:
      	@echo 'other'
    expect:
      stdout: |
        all
  - name: gives-no-way-to-make-the-target
    makefile: |
      ghost: v = x
      unused:
    steps:
      - args: [ghost]
        expect:
          stderr: |
            make: *** No rule to make target 'ghost'.  Stop.
          stderr_has: [ghost]
          status: 2
      - makefile: |
          ghost: v = x
          ghost: ; @echo $(v)
        args: [ghost]
        expect:
          stdout: |
            x
  - name: takes-no-recipe
    makefile: |
      all: v = x
      all:
      	@echo '[$(v)]'
    steps:
      - expect:
          stdout: |
            [x]
      - makefile: |
          all: v = x
          	@echo '[$(v)]'
        expect:
          stderr: |
            Makefile:2: *** recipe commences before first target.  Stop.
          status: 2

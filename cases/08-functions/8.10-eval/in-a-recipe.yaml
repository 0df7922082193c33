section: 8.10
rule: In a recipe `eval` can set global variables, but cannot define rules.
cites: [8.10/3, 8.10/4, 5.1.2/2, 6.11/1, 10.5.3/12, 4.3/2, 6.2.2/4]
cases:
  - name: seen-by-later-recipes
    makefile: |
      all: first
      	@echo '[$(v)]'
      first:
      	@: $(eval v := $@)
    expect:
      stdout: |
        [first]

  - name: happens-before-any-line-runs
    basis: observed
    makefile: |
      all:
      	@echo new >f
      	$(eval v := $(shell cat f))
      	@echo $(v)
    files: {f: old}
    expect:
      stdout: |
        old
    writes: [f]

  - name: rule-is-an-error
    basis: quirk
    note: GNU make cannot add a rule once recipes run, and a make that can breaks no makefile.
    makefile: |
      all:
      	@echo ran $(eval extra: more)
    steps:
      - expect:
          stderr: |
            Makefile:2: *** prerequisites cannot be defined in recipes.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran $(eval extra = more)
        expect:
          stdout: |
            ran

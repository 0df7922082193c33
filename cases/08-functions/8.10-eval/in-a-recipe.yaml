section: 8.10
rule: In a recipe `eval` can set global variables, but cannot define rules.
basis: observed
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

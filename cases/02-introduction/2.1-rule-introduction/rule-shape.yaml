section: 2.1
rule: A rule names targets, any number of prerequisites, and a recipe of one or more commands.
cases:
  - name: commands-on-one-line-and-on-several
    makefile: |
      greet : name
      	@echo one; echo two
      	@echo three
    files:
      name: ""
    expect:
      stdout: |
        one
        two
        three

  - name: without-prerequisites-runs-only-while-missing
    makefile: |
      stamp:
      	touch stamp
    steps:
      - expect:
          stdout: |
            touch stamp
        writes: [stamp]
      - expect:
          stdout: |
            make: 'stamp' is up to date.

section: 2.1
rule: A rule names targets, any number of prerequisites, and a recipe of one or more commands.
cases:
  - name: commands-on-one-line-and-on-several
    cites: [2.1/1, 2.1/7, 2.1/15, 5/1]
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
    cites: [2.1/12, 2.2/13, 2.2/14, 4.2/15, 5.2/1]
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

section: 10.6
rule: A .DEFAULT rule with no recipe and no prerequisites removes the earlier recipe.
cases:
  - name: cleared
    cites: [10.6/9, 10.6/10, 10.6/11, 10.5.3/12, 9.6/10, 9.2/8, 10.6/6, 10.6/7, B/19, 9.6/9]
    makefile: |
      .DEFAULT: ; @echo default $@
      .DEFAULT:
      unused:
    steps:
      - args: [nowhere]
        expect:
          stderr: |
            make: *** No rule to make target 'nowhere'.  Stop.
          status: 2
          stderr_has: [nowhere]
      - makefile: |
          .DEFAULT: ; @echo default $@
          unused:
        args: [nowhere]
        expect:
          stdout: |
            default nowhere
  - name: set-again
    cites: [10.6/7, 10.6/10, 10.6/11, 9.2/8]
    makefile: |
      .DEFAULT: ; @echo old
      .DEFAULT:
      .DEFAULT: ; @echo new
      unused:
    args: [a]
    expect:
      stdout: |
        new
      exact: [stderr]
  - name: empty-recipe-is-a-recipe
    cites: [10.6/8, 5.9/2]
    makefile: |
      .DEFAULT: ;
      all: nowhere ; @echo all
    expect:
      stdout: |
        all

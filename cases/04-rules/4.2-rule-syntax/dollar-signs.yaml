section: 4.2
rule: A dollar sign in a target or prerequisite is written twice, and four times in a list that is expanded again.
cases:
  - name: doubled
    cites: [4.2/9, 10.5.3/12, 4.3/2]
    makefile: |
      all: cost$$x
      cost$$x: ; @echo '$@'
    expect:
      stdout: |
        cost$x

  - name: single-is-a-reference
    cites: [4.2/9, 6.1/9, 10.5.3/12]
    makefile: |
      x = 9
      all: cost$x
      cost9: ; @echo '$@'
    expect:
      stdout: |
        cost9

  - name: four-with-secondary-expansion
    cites: [4.2/9, 4.2/10, 10.5.3/12, 3.9/4, 4.3/2, 4.10/4]
    makefile: |
      .SECONDEXPANSION:
      x = 9
      all: cost$$$$x cost$$x
      cost$$x cost9: ; @echo '$@'
    expect:
      stdout: |
        cost$x
        cost9
      any_order: true

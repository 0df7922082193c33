section: 5.7.2
rule: An exported variable is expanded when the environment of a recipe is built.
cases:
  - name: for-each-target
    basis: observed
    makefile: |
      export v = for $@
      all: a b
      a b:
      	@echo "$$v"
    expect:
      stdout: |
        for a
        for b
      any_order: true
  - name: side-effects-repeat
    cites: [5.7.2/29, 5.7.2/31, 5.7.2/32, 5.7.2/33, 8.13/12, 10.5.3/12, 5.7.2/24, 9.2/9]
    makefile: |
      export
      noisy = $(info expanded)
      odd.name = $(info never)
      a b:
      	@echo $@
    args: [a, b]
    expect:
      stdout: |
        expanded
        a
        expanded
        b
  - name: once-for-all-lines
    cites: [5.7.2/3, 5.7.2/31, 5.7.2/32, 8.13/12, 5.7.2/16, 5.7.2/19]
    note: The manual says that the side effects of an exported variable are seen every time a command is invoked. GNU make builds the environment once for a whole recipe. The case is named for GNU make's side.
    erratum: export-expanded-once
    rule: An exported variable is expanded anew for each line of a recipe.
    makefile: |
      export noisy = $(info expanded)
      all:
      	@echo one
      	@echo two
    expect:
      stdout: |
        expanded
        one
        expanded
        two
    gnu:
      stdout: |
        expanded
        one
        two
  - name: not-when-nothing-runs
    basis: observed
    makefile: |
      export noisy = $(info expanded)
      all:
      	echo one
    args: [-n]
    expect:
      stdout: |
        echo one

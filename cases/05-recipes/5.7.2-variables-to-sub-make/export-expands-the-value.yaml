section: 5.7.2
rule: An exported variable is expanded when the environment of a recipe is built.
cites: [5.7.2/29, 5.7.2/31, 5.7.2/32, 5.7.2/33]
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
    basis: observed
    makefile: |
      export noisy = $(info expanded)
      all:
      	@echo one
      	@echo two
    expect:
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

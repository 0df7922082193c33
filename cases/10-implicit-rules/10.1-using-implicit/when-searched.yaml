section: 10.1
rule: An implicit rule is sought for every file that has no recipe of its own.
cases:
  - name: only-a-prerequisite
    cites: [10.1/5, 10.1/7, 10.1/20, 10.5.3/12, 10.5.3/26, 10.5.1/8]
    makefile: |
      all: n.up
      %.up: %.low ; @echo $@ from $^
    files: {n.low: {age: 20}}
    expect:
      stdout: |
        n.up from n.low
  - name: existing-but-stale
    cites: [10.1/6, 10.1/7, 4.2/15, 10.5.3/12, 10.5.3/26, 10.5.1/8, 9.2/8]
    makefile: |
      %.up: %.low ; @echo $@ from $^
      unused:
    files: {n.low: {age: 20}, n.up: {age: 50}}
    steps:
      - args: [n.up]
        expect:
          stdout: |
            n.up from n.low
      - age: {n.up: 5}
        args: [n.up]
        expect:
          stdout: |
            make: 'n.up' is up to date.
  - name: extra-prerequisite
    basis: observed
    makefile: |
      n.up: head
      %.up: %.low ; @echo $@ from $^ for $?
    files: {n.low: {age: 20}, n.up: {age: 10}, head: {age: 0}}
    expect:
      stdout: |
        n.up from n.low head for head
  - name: extra-prerequisite-counts
    cites: [10.1/7, 10.1/8, 10.5.3/20, 10.5.3/12, 10.5.3/26, 10.5.1/8, 8.2/39, 4.2/15]
    makefile: |
      n.up: head
      %.up: %.low ; @echo $@ from $(sort $^) for $?
    files: {n.low: {age: 20}, n.up: {age: 10}, head: {age: 0}}
    expect:
      stdout: |
        n.up from head n.low for head
  - name: double-colon-rule-without-recipe
    cites: [10.1/19, 10.8/2, 4.13/6, 10.5.3/26, 8.2/39, 10.5.1/8, 4.13/10, 4.13/14, 10.1/7]
    rule: Each double-colon rule without a recipe gets the implicit one, which runs only for a rule that is out of date.
    makefile: |
      n.up:: old
      n.up:: new
      %.up: %.low ; @echo implicit $(sort $^)
    files:
      n.low: {age: 30}
      old: {age: 30}
      n.up: {age: 20}
      new: {age: 10}
    expect:
      stdout: |
        implicit n.low new
  - name: explicit-recipe-adds-no-source
    cites: [10.1/1, 10.1/19, 10.8/2, 10.5.3/26]
    makefile: |
      n.up: ; @echo 'own [$^]'
      %.up: %.low ; @echo implicit
    files: {n.low: {age: 20}}
    expect:
      stdout: |
        own []
  - name: not-for-phony
    section: 4.6
    rule: A phony target is not made by a built-in rule from a source of its name.
    cites: [4.6/23]
    makefile: |
      .PHONY: check
      all: check ; @echo all
    files:
      check.sh: {age: 20}
    expect:
      stdout: |
        all
      absent: [check]

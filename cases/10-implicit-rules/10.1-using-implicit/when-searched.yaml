section: 10.1
rule: An implicit rule is sought for every file that has no recipe of its own.
cases:
  - name: only-a-prerequisite
    cites: [10.1/5, 10.1/7, 10.1/20]
    makefile: |
      all: n.up
      %.up: %.low ; @echo $@ from $^
    files: {n.low: {age: 20}}
    expect:
      stdout: |
        n.up from n.low
  - name: existing-but-stale
    cites: [10.1/6, 10.1/7, 4.2/15]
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
    cites: [10.1/7, 10.1/8, 10.5.3/20]
    makefile: |
      n.up: head
      %.up: %.low ; @echo $@ from $(sort $^) for $?
    files: {n.low: {age: 20}, n.up: {age: 10}, head: {age: 0}}
    expect:
      stdout: |
        n.up from head n.low for head
  - name: double-colon-rule-without-recipe
    cites: [10.1/19, 10.8/2, 4.13/11]
    makefile: |
      n.up:: ; @echo own
      n.up:: head
      %.up: %.low ; @echo implicit $(sort $^)
    files: {n.low: {age: 20}, head: ""}
    expect:
      stdout: |
        own
        implicit head n.low
  - name: explicit-recipe-adds-no-source
    cites: [10.1/1, 10.1/19, 10.8/2]
    makefile: |
      n.up: ; @echo 'own [$^]'
      %.up: %.low ; @echo implicit
    files: {n.low: {age: 20}}
    expect:
      stdout: |
        own []
  - name: not-for-phony
    cites: [4.6/23]
    section: 4.6
    makefile: |
      .PHONY: n.up
      all: n.up ; @echo all
      %.up: %.low ; @echo implicit
    files: {n.low: {age: 20}}
    expect:
      stdout: |
        all

section: 10.6
rule: The recipe of .DEFAULT serves files that are not the target of any rule and that no implicit rule can make.
cases:
  - name: prerequisites
    cites: [10.6/7, 10.6/8, 10.5.3/12]
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    expect:
      stdout: |
        default a
        default b
        all
      any_order: true
  - name: goal
    cites: [10.6/6, 10.6/7, 4.9/6, 10.5.3/12, 9.2/8]
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    args: [other]
    expect:
      stdout: |
        default other
  - name: existing-file
    cites: [10.8/28, 4.2/15, 10.5.3/12, 4.9/6]
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    files: {a: ""}
    expect:
      stdout: |
        default b
        all
  - name: not-for-target-without-recipe
    cites: [10.6/6, 10.6/8, 10.5.3/12]
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a
      a: b
    expect:
      stdout: |
        default b
  - name: implicit-rule-wins
    cites: [10.6/8, 10.8/27, 10.5.3/12, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      .DEFAULT: ; @echo default $@
      %.up: %.low ; @echo pattern $@
      unused:
    files: {m.low: ""}
    args: [m.up, n.up]
    expect:
      stdout: |
        pattern m.up
        default n.up
  - name: first-prerequisite-is-the-target
    basis: observed
    makefile: |
      .DEFAULT: ; @echo '[$<][$^]'
      unused:
    args: [a]
    expect:
      stdout: |
        [a][]
  - name: dry-run
    cites: [10.8/28, 9.3/5, 10.5.3/12, 4.9/6, 9.2/8, 5.2/7]
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    args: [-n, a]
    expect:
      stdout: |
        echo default a

section: 10.6
rule: The recipe of .DEFAULT serves files that are not the target of any rule and that no implicit rule can make.
cases:
  - name: prerequisites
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
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    args: [other]
    expect:
      stdout: |
        default other
  - name: existing-file
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    files: {a: ""}
    expect:
      stdout: |
        default b
        all
  - name: not-for-target-without-recipe
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a
      a: b
    expect:
      stdout: |
        default b
  - name: implicit-rule-wins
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
    makefile: |
      .DEFAULT: ; @echo default $@
      all: a b ; @echo all
    args: [-n, a]
    expect:
      stdout: |
        echo default a

section: 10.5
rule: Variables in a pattern rule are expanded when it is read, before `%` is matched.
cases:
  - name: percent-from-a-variable
    makefile: |
      to = %.up
      from = %.low
      $(to): $(from) ; @echo $@ $<
      from = %.other
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up n.low
  - name: function-sees-the-percent
    makefile: |
      %.up: $(subst n,m,%.low) ; @echo $<
      unused:
    files: {n.low: "", m.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.low
  - name: percent-in-recipe-is-plain
    makefile: |
      %.up: %.low ; @echo %.low
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        %.low
  - name: not-the-default-goal
    section: 4
    makefile: |
      %.up: %.low ; @echo pattern
      all: ; @echo all
    files: {n.low: ""}
    expect:
      stdout: |
        all

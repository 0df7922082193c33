section: 10.5
rule: Variables in a pattern rule are expanded when it is read, before `%` is matched.
cases:
  - name: percent-from-a-variable
    cites: [10.5/1, 10.5/2, 10.5/6, 10.5.3/12, 10.5.3/18, 9.2/8, 10.5.1/7]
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
    cites: [10.5/4, 10.5/6, 10.5.3/18, 8.2/2, 9.2/8, 10.5.1/8, 10.5.1/7]
    makefile: |
      %.up: $(subst n,m,%.low) ; @echo $<
      unused:
    files: {n.low: "", m.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.low
  - name: percent-in-recipe-is-plain
    cites: [5.1/4, 10.5.1/1, 10.5.1/8, 9.2/8]
    rule: A `%` in the recipe of a pattern rule is plain text.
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
    rule: A pattern rule gives no default goal, even if its `%` comes from a variable.
    cites: [4/5, 10.5/6]
    makefile: |
      patterns = %.up %.down
      $(patterns): %.low ; @echo pattern
      all: ; @echo all
    expect:
      stdout: |
        all

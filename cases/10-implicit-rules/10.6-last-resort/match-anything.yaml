section: 10.6
rule: A terminal match-anything rule without prerequisites serves every file that has no other recipe.
cases:
  - name: prerequisites-and-goals
    cites: [10.6/1, 10.6/2, 10.6/3, 10.6/5, 10.5.3/12, 9.2/8, 9.2/9]
    makefile: |
      all: a n.c ; @echo all
      %:: ; @echo fallback $@
    args: [all, b]
    expect:
      stdout: |
        fallback a
        fallback n.c
        all
        fallback b
      any_order: true
  - name: target-without-recipe
    cites: [10.6/3, 10.5.3/12]
    makefile: |
      all: a
      %:: ; @echo fallback $@
    expect:
      stdout: |
        fallback a
        fallback all
  - name: other-implicit-rule-wins
    cites: [10.6/3, 10.5.3/12, 9.2/8]
    since: 3.82
    makefile: |
      %:: ; @echo fallback $@
      %.up: %.low ; @echo pattern
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        pattern
  - name: existing-file-and-empty-recipe
    cites: [10.6/12, 4.2/15, 10.5.3/12, 10.6/3]
    makefile: |
      all: here quiet ; @echo all
      quiet: ;
      %:: ; @echo fallback $@
    files: {here: ""}
    expect:
      stdout: |
        all
  - name: beats-default
    cites: [10.6/3, 10.8/27, 10.5.3/12, 9.2/8]
    makefile: |
      .DEFAULT: ; @echo default
      %:: ; @echo fallback $@
      unused:
    args: [a]
    expect:
      stdout: |
        fallback a

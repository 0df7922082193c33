section: 3.9
rule: In the deferred prerequisites of a pattern rule, the first `|` starts the order-only ones wherever it comes from.
cases:
  - name: from-a-variable
    basis: observed
    since: 4.0
    makefile: |
      .SECONDEXPANSION:
      both = one | two
      %.x: $$(both) three ; @echo '$^ / $|'
      one two three: ;
    args: [a.x]
    expect:
      stdout: |
        one / two three
  - name: without-blanks
    basis: observed
    since: 4.0
    makefile: |
      .SECONDEXPANSION:
      first = one
      %.x: $$(first)|%.in ; @echo '$^ / $|'
      one d/a.in: ;
    args: [d/a.x]
    expect:
      stdout: |
        one / d/a.in
  - name: later-bar-is-a-name
    basis: quirk
    note: A second `|` in a list of prerequisites is a mistake, and no makefile has a file of that name.
    makefile: |
      .SECONDEXPANSION:
      bar = |
      %.x: one | two$$(bar)three ; @echo '$^ / $|'
      one two|three: ;
    args: [a.x]
    expect:
      stdout: |
        one / two|three

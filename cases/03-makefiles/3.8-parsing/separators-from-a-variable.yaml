section: 3.8
rule: The separators of a rule may come from a variable, with more text after them.
cites: [3.8/6, 3.8/7, 4.13/11, 4.13/7]
cases:
  - name: double-colon
    makefile: |
      start = all:: one
      $(start) ; @echo first
      all:: ; @echo second
      one: ;
    expect:
      stdout: |
        first
        second
  - name: recipe-goes-on-after-the-variable
    basis: quirk
    note: No real makefile begins a recipe in a variable and ends it on the rule's line.
    makefile: |
      start = all: ; @echo from
      place = the line
      $(start) $(place)
    expect:
      stdout: |
        from the line
  - name: semicolon-before-the-colon
    basis: quirk
    note: This is nonsense input, whose outcome follows from the order in which GNU make scans a line.
    makefile: |
      $(info start)
      start = all ; @echo
      $(start) x: y
    steps:
      - expect:
          stdout: |
            start
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
      - makefile: |
          start = all: ; @echo
          $(start) x: y
        expect:
          stdout: |
            x: y
  - name: no-targets-so-nothing-is-expanded
    basis: quirk
    note: GNU make drops a rule without targets before it expands the prerequisites, and no makefile relies on the missing side effects.
    makefile: |
      $(nothing): $(info expanded)
      all: ; @echo done
    expect:
      stdout: |
        done

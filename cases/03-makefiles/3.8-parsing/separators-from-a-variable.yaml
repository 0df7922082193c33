section: 3.8
rule: The separators of a rule may come from a variable, with more text after them.
basis: observed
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
    makefile: |
      start = all: ; @echo from
      place = the line
      $(start) $(place)
    expect:
      stdout: |
        from the line
  - name: semicolon-before-the-colon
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
    makefile: |
      $(nothing): $(info expanded)
      all: ; @echo done
    expect:
      stdout: |
        done

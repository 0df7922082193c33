section: 4.11
rule: Of several recipes for one file the last is used, with a diagnostic.
cases:
  - name: prerequisites-of-both-stay
    cites: [4.11/2, 4.11/4, 4.11/5, 10.5.3/26, 8.2/39]
    makefile: |
      out: a
      	@echo first
      out: b
      	@echo second $(sort $^)
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        second a b
      stderr: |
        Makefile:4: warning: overriding recipe for target 'out'
        Makefile:2: warning: ignoring old recipe for target 'out'
      stderr_has: [out]

  - name: only-for-the-repeated-target
    cites: [4.10/4, 4.11/5, 10.5.3/12, 4.3/2]
    makefile: |
      all: a b
      a b: ; @echo first $@
      b: ; @echo second $@
    expect:
      stdout: |
        first a
        second b
      stderr: |
        Makefile:3: warning: overriding recipe for target 'b'
        Makefile:2: warning: ignoring old recipe for target 'b'
      any_order: true

  - name: empty-recipe-replaces-too
    cites: [4.11/5, 5.9/2, 4.3/2]
    makefile: |
      all: out ; @echo all
      out: ; @echo first
      out: ;
    expect:
      stdout: |
        all
      stderr: |
        Makefile:3: warning: overriding recipe for target 'out'
        Makefile:2: warning: ignoring old recipe for target 'out'

  - name: name-with-a-leading-period
    cites: [4.11/5, 4.11/6, 9.2/8]
    since: 4.0
    erratum: dot-target-recipe-warning
    note: The manual has no message printed when the target's name begins with a period. GNU make warns as for any other name.
    makefile: |
      .note: ; @echo first
      .note: ; @echo second
    args: [.note]
    expect:
      stdout: |
        second
      exact: [stderr]
    gnu:
      stderr: |
        Makefile:2: warning: overriding recipe for target '.note'
        Makefile:1: warning: ignoring old recipe for target '.note'

  - name: built-in-suffix-rule-is-replaced-quietly
    cites: [4.11/6, 10.7/16, 10.5.4/14, 9.2/8]
    makefile: |
      .c.o: ; @echo mine
    files:
      a.c: ""
    args: [a.o]
    expect:
      stdout: |
        mine
      exact: [stderr]

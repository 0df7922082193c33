section: 8.14
rule: >-
  An exported variable that calls `shell` has, for that command, the value that make inherited or else
  none.
cases:
  - name: nothing-inherited
    cites: [8.14/14, 8.14/15, 8.14/16, 8.14/19, 8.14/3, 5.7.2/16, 8.14/5, 5.7.2/3, 5.7.2/19]
    makefile: |
      export V = $(shell echo "<$$V>")
      all: ; @echo "$$V"
    expect:
      stdout: |
        <>

  - name: inherited
    cites: [8.14/17, 8.14/19, 8.14/20, 8.14/3, 5.7.2/16, 8.14/5, 5.7.2/3, 5.7.2/19]
    makefile: |
      export V = $(shell echo "<$$V>")
      all: ; @echo "$$V"
    env: {V: outside}
    expect:
      stdout: |
        <outside>

  - name: through-another-variable
    cites: [8.14/16, 8.14/17, 8.14/18, 8.14/19, 8.14/3, 5.7.2/16, 8.14/5, 5.7.2/3, 5.7.2/19]
    makefile: |
      helper = $(shell echo "<$$V>")
      export V = $(helper)
      all: ; @echo "$$V"
    env: {V: outside}
    expect:
      stdout: |
        <outside>

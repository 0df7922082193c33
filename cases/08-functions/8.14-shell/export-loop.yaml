section: 8.14
rule: >-
  An exported variable that calls `shell` has, for that command, the value that make inherited or else
  none.
cases:
  - name: nothing-inherited
    makefile: |
      export V = $(shell echo "<$$V>")
      all: ; @echo "$$V"
    expect:
      stdout: |
        <>

  - name: inherited
    makefile: |
      export V = $(shell echo "<$$V>")
      all: ; @echo "$$V"
    env: {V: outside}
    expect:
      stdout: |
        <outside>

  - name: through-another-variable
    makefile: |
      helper = $(shell echo "<$$V>")
      export V = $(helper)
      all: ; @echo "$$V"
    env: {V: outside}
    expect:
      stdout: |
        <outside>

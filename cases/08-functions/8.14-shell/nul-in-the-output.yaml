section: 8.14
rule: The output of a command is kept whole, also after a NUL.
cites: [8.14/4, 8.2/61, 8.14/3]
cases:
  - name: later-words-count
    erratum: shell-output-cut-at-nul
    note: The manual says that the only processing of the output is that of its newlines. GNU make loses all that follows a NUL.
    makefile: |
      all: ; @echo $(lastword $(shell printf 'one \000 two'))
    expect:
      stdout: |
        two
    gnu:
      stdout: |
        one

section: 4.13
rule: Each double-colon rule of a target is run, also when directory search finds the target elsewhere.
cites: [4.13/7, 4.13/11, 4.5.1/3]
cases:
  - name: path-is-mentioned-too
    erratum: double-colon-rules-lost-in-search
    note: >-
      The manual says that the recipe of a double-colon rule without prerequisites is always run. GNU make
      runs only the first rule when directory search finds the target under a path that the makefile also
      mentions.
    makefile: |
      VPATH = d
      log:: ; @echo first
      log:: ; @echo second
      unused: d/log
    files: {d/log: {age: 0}}
    expect:
      stdout: |
        first
        second
    gnu:
      stdout: |
        first

section: 4.13
rule: A double-colon rule without prerequisites always runs.
cases:
  - name: target-exists
    makefile: |
      log:: old ; @echo old
      log:: ; @echo always
    files:
      log: {age: 10}
      old: {age: 20}
    expect:
      stdout: |
        always

  - name: order-only-prerequisite-counts-as-one
    basis: observed
    makefile: |
      log:: | old ; @echo ordered
      log:: ; @echo always
    files:
      log: {age: 10}
      old: {age: 20}
    expect:
      stdout: |
        always

  - name: once-in-a-run
    basis: observed
    makefile: |
      all: a b
      a b: log
      log:: ; @echo always
    expect:
      stdout: |
        always

section: 4.13
rule: A double-colon rule without prerequisites always runs.
cases:
  - name: target-exists
    cites: [4.13/2, 4.13/6, 4.13/7, 3.5/11]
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
    cites: [4.13/6, 4.13/7, 4.3/11, 4.3/7]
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
    cites: [4.13/7, 6.11/17, 4.3/2]
    makefile: |
      all: a b
      a b: log
      log:: ; @echo always
    expect:
      stdout: |
        always

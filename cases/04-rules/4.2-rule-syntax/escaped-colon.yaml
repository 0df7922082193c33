section: 4.2
rule: A backslash lets a name hold a colon.
cases:
  - name: target-and-prerequisite
    basis: observed
    since: 4.0
    makefile: |
      all: test\:unit ; @echo '[$^]'
      test\:unit: ; @echo '$@'
    steps:
      - expect:
          stdout: |
            test:unit
            [test:unit]
      - args: ["test:unit"]
        expect:
          stdout: |
            test:unit

  - name: from-a-variable
    basis: observed
    since: 4.0
    makefile: |
      name = c\:d
      all: $(name)
      $(name): ; @echo '$@'
    expect:
      stdout: |
        c:d

  - name: doubled-backslash-leaves-the-separator
    basis: quirk
    note: No real makefile has a target whose name ends in a backslash.
    makefile: |
      odd\\: ; @printf '[%s]\n' '$@'
    expect:
      stdout: |
        [odd\]

  - name: prerequisite-of-a-static-pattern-rule
    basis: observed
    since: 4.0
    makefile: |
      a.t: %.t: ns\:% ; @echo '[$<]'
    files:
      "ns:a": ""
    expect:
      stdout: |
        [ns:a]

section: 4.2
rule: A backslash lets a name hold a colon.
basis: observed
cases:
  - name: target-and-prerequisite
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
    since: 4.0
    makefile: |
      name = c\:d
      all: $(name)
      $(name): ; @echo '$@'
    expect:
      stdout: |
        c:d

  - name: doubled-backslash-leaves-the-separator
    makefile: |
      odd\\: ; @printf '[%s]\n' '$@'
    expect:
      stdout: |
        [odd\]

  - name: prerequisite-of-a-static-pattern-rule
    since: 4.0
    makefile: |
      a.t: %.t: ns\:% ; @echo '[$<]'
    files:
      "ns:a": ""
    expect:
      stdout: |
        [ns:a]

section: 4
rule: The default goal is the first target of the first rule.
cases:
  - name: first-of-several-targets
    cites: [4/4, 9.2/5, 10.5.3/12]
    makefile: |
      b a: ; @echo $@
      c: ; @echo c
    expect:
      stdout: |
        b

  - name: rule-without-a-recipe-counts
    cites: [4/4, 4/5, 4.11/2, 4.11/1]
    makefile: |
      b:
      a: ; @echo a
      b: ; @echo b
    expect:
      stdout: |
        b

  - name: target-specific-variable-does-not-count
    basis: observed
    makefile: |
      b: x = 1
      a b: ; @echo $@
    expect:
      stdout: |
        a

  - name: static-pattern-rule-counts
    cites: [4/4, 4/5, 10.5.3/12, 4.12.1/6]
    makefile: |
      b.t a.t: %.t: ; @echo $@
      c: ; @echo c
    expect:
      stdout: |
        b.t

  - name: no-rule-at-all
    cites: [4/4, B/23]
    makefile: |
      x = all: ; @echo all
    steps:
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
      - makefile: |
          all: ; @echo all
        expect:
          stdout: |
            all

section: 4
rule: The default goal is the first target of the first rule.
cases:
  - name: first-of-several-targets
    makefile: |
      b a: ; @echo $@
      c: ; @echo c
    expect:
      stdout: |
        b

  - name: rule-without-a-recipe-counts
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
    makefile: |
      b.t a.t: %.t: ; @echo $@
      c: ; @echo c
    expect:
      stdout: |
        b.t

  - name: no-rule-at-all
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

section: 4.2
rule: After the colon of a rule, `define` and `undefine` are ordinary names.
basis: observed
cases:
  - name: define-and-undefine
    since: 4.4
    makefile: |
      all: define one
      all: undefine two
      one two define undefine: ; @echo $@
    expect:
      stdout: |
        define
        one
        undefine
        two

section: 10.8
rule: >-
  A file that only a special target or an option names does not make a rule apply while another rule's
  source exists.
basis: observed
since: 4.4
cases:
  - name: named-by-secondary
    makefile: |
      .SECONDARY: x.a
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
    files:
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x.b]

  - name: named-by-intermediate
    makefile: |
      .INTERMEDIATE: x.a
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
    files:
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x.b]

  - name: named-by-what-if
    makefile: |
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
    files:
      x.b: ""
    args: [-W, x.a, x.out]
    expect:
      stdout: |
        x.out [x.b]

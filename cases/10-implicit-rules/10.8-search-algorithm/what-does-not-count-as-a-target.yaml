section: 10.8
rule: >-
  A file that only a special target or an option names does not make a rule apply while another rule's
  source exists.
since: 4.4
cases:
  - name: named-by-secondary
    cites: [10.8/16, 10.8/17, 10.5.3/12, 10.5.3/26, 4.9/18, 9.2/8]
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
    cites: [10.8/16, 10.8/17, 10.5.3/12, 10.5.3/26, 4.9/13, 9.2/8]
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
    basis: quirk
    note: Nobody relies on `-W` for a missing file leaving the choice of rule alone.
    makefile: |
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
    files:
      x.b: ""
    args: [-W, x.a, x.out]
    expect:
      stdout: |
        x.out [x.b]

section: 11.1
rule: Several names between the parentheses stand for that many members.
cases:
  - name: prerequisites
    cites: [11.1/10, 11.1/11, 11.2/2, 10.5.3/15, 10.5.3/13, 9.2/2, 10.5.1/13]
    since: 4.0
    makefile: |
      all: box.a(a b c) plain
      (%): ; @echo $@ $%
      plain: ; @echo plain
    expect:
      stdout: |
        box.a a
        box.a b
        box.a c
        plain
      any_order: true
  - name: targets
    cites: [11.1/10, 11.1/11, 9.2/9, 10.5.3/15]
    since: 4.0
    makefile: |
      box.a(a b): ; @echo $%
    args: ["box.a(b)", "box.a(a)"]
    expect:
      stdout: |
        b
        a
  - name: from-a-variable-with-spare-blanks
    since: 4.0
    basis: observed
    makefile: |
      parts = a  b
      all: box.a( $(parts) )
      (%): ; @echo $%
    expect:
      stdout: |
        a
        b
  - name: two-archives
    cites: [11.1/10, 11.1/11, 11.2/2, 10.5.3/15, 10.5.3/13, 9.2/2, 10.5.1/13]
    since: 4.0
    makefile: |
      all: one.a(a b) two.a(c d)
      (%): ; @echo $@ $%
    expect:
      stdout: |
        one.a a
        one.a b
        two.a c
        two.a d
      any_order: true

section: 11.2
rule: >-
  Archive members take part in the other features as files do.
cases:
  - name: pattern-specific-value
    cites: [6.12/2, 11.2/2, 10.5.3/15, 9.2/9, 6.5/12, 10.5.6/1]
    rule: A pattern-specific value can select the members of one archive.
    makefile: |
      lib.a(%): v = 1
      (%): % ; @echo '$% [$(v)]'
    files:
      x.o: ""
    args: ['lib.a(x.o)', 'other.a(x.o)']
    expect:
      stdout: |
        x.o [1]
        x.o []

  - name: static-pattern-rule
    cites: [11.1/11, 4.12.1/6, 10.5.3/16, 10.5.3/37, 10.5.3/18, 9.2/7]
    since: 4.0
    rule: The targets of a static pattern rule may be archive members.
    makefile: |
      lib.a(x.o y.o): lib.a(%.o): %.c ; @echo '$@ $% $< $*'
    files:
      x.c: ""
      y.c: ""
    args: ['lib.a(y.o)']
    expect:
      stdout: |
        lib.a y.o y.c y

  - name: order-only-members
    since: 4.0
    rule: Order-only archive members are listed by the member's name alone.
    basis: quirk
    note: The manual shortens members only in `$^` and `$?`, and no real makefile looks at them in the order-only list.
    makefile: |
      all: | lib.a(x.o y.o) ; @echo '[$^] [$|]'
      (%): ; @:
    expect:
      stdout: |
        [] [x.o y.o]

  - name: wait-between-members
    cites: [5.4.1/15, 5.4.1/22, 10.5.3/27, 10.5.3/12, 10.5.3/15, 10.5.1/8, 10.5.3/31, 5.4/3, 11.2/2, 4.3/2]
    rule: '`.WAIT` orders two archive members under `-j`.'
    since: 4.4
    makefile: |
      all: lib.a(x.o) .WAIT lib.a(y.o) ; @echo '$@ [$^]'
      (%): ; @echo $%
      lib.a(x.o): slow
      slow: ; @for n in 1 2 3 4 5 6 7 8; do cat /dev/null; done
    args: [-j2]
    expect:
      stdout: |
        x.o
        y.o
        all [x.o y.o]

  - name: grouped-members
    cites: [11.1/11, 4.10/19, 4.10/23, 10.5.3/15, 10.5.3/13, 9.2/9]
    rule: Archive members may be grouped targets.
    since: 4.3
    makefile: |
      lib.a(x.o y.o) &: ; @echo '$@ $%'
    args: ['lib.a(y.o)', 'lib.a(x.o)']
    expect:
      stdout: |
        lib.a y.o
        make: 'lib.a(x.o)' is up to date.

section: 11.2
rule: >-
  Archive members take part in the other features as files do.
basis: observed
cases:
  - name: pattern-specific-value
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
    makefile: |
      all: | lib.a(x.o y.o) ; @echo '[$^] [$|]'
      (%): ; @:
    expect:
      stdout: |
        [] [x.o y.o]

  - name: wait-between-members
    since: 4.4
    makefile: |
      all: lib.a(x.o) .WAIT lib.a(y.o) ; @echo '$@ [$^]'
      (%): ; @echo $%
    args: [-j2]
    expect:
      stdout: |
        x.o
        y.o
        all [x.o y.o]

  - name: grouped-members
    since: 4.3
    makefile: |
      lib.a(x.o y.o) &: ; @echo '$@ $%'
    args: ['lib.a(y.o)', 'lib.a(x.o)']
    expect:
      stdout: |
        lib.a y.o
        make: 'lib.a(x.o)' is up to date.

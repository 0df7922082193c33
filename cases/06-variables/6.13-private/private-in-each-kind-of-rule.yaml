section: 6.13
rule: >-
  A private value stays with its target, whatever kind of rule gives the prerequisite.
cases:
  - name: link-of-a-chain
    cites: [6.13/7, 10.4/17, 10.5.3/12, 9.2/8, 6.11/4, 10.5.1/8, 6.5/12, 10.4/6, 10.4/7, 10.4/15]
    makefile: |
      x.out: private v = own
      %.out: %.mid ; @echo '$@ [$(v)]'
      %.mid: %.in ; @echo '$@ [$(v)]'; touch $@
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        x.mid []
        x.out [own]
        rm {{any}}x.mid

  - name: static-pattern-rule
    cites: [6.13/7, 10.5.3/12, 6.11/4, 6.5/12, 4.12.1/6, 4.3/2]
    since: 3.82
    makefile: |
      x.out: private v = own
      x.out: %.out: %.in ; @echo '$@ [$(v)]'
      x.in: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        x.in []
        x.out [own]

  - name: order-only-prerequisite
    cites: [6.13/7, 10.5.3/12, 4.3/5, 6.11/4, 6.5/12, 4.3/7]
    since: 3.82
    makefile: |
      out: private v = own
      out: | dir ; @echo '$@ [$(v)]'
      dir: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        dir []
        out [own]

  - name: default-recipe
    cites: [6.13/7, 10.5.3/12, 4.9/6, 6.11/4, 6.5/12, 4.3/2]
    since: 3.82
    makefile: |
      out: private v = own
      out: in ; @echo '$@ [$(v)]'
      .DEFAULT: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        in []
        out [own]

  - name: other-member-of-a-group
    since: 3.82
    basis: quirk
    note: The value depends on which member starts the recipe, and no real makefile gives one member a private value.
    makefile: |
      a: private v = own
      a b &: in ; @echo '$@ [$(v)]'
      in: ; @echo '$@ [$(v)]'
    steps:
      - args: [a]
        expect:
          stdout: |
            in []
            a [own]
      - args: [b]
        expect:
          stdout: |
            in []
            b []

  - name: archive-and-its-member
    cites: [6.13/7, 10.5.3/12, 10.5.3/15, 6.11/4, 10.5.1/8, 6.5/12, 11.1/1, 11.2/2, 4.3/2]
    since: 3.82
    makefile: |
      lib.a: private v = own
      lib.a: lib.a(m.o) ; @echo '$@ [$(v)]'
      (%.o): ; @echo '$% [$(v)]'
    expect:
      stdout: |
        m.o []
        lib.a [own]

  - name: extra-prerequisites
    cites: [6.13/7, 6.14/55, 10.5.3/12, 6.11/4, 4.3/2]
    since: 4.3
    makefile: |
      out: private .EXTRA_PREREQS = tool
      out: ; @echo $@
      tool: ; @echo $@
    expect:
      stdout: |
        tool
        out

  - name: target-found-by-directory-search
    cites: [6.13/7, 10.5.3/12, 4.5.1/3, 6.11/4, 4.3/2, 6.5/12, 4.3/4, 4.5.3/10]
    since: 3.82
    makefile: |
      VPATH = old
      out: private v = own
      out: in ; @echo '$@ [$(v)]'
      in: ; @echo '$@ [$(v)]'
    files: {old/out: {age: 10}}
    expect:
      stdout: |
        in []
        out [own]

  - name: global-and-a-remade-makefile
    cites: [6.13/8, 3.5/6, 10.5.3/12, 3.3/1, 3.5/5, 3.3/22, 6.5/12]
    rule: A private global variable is hidden from the recipe that remakes a makefile.
    makefile: |
      private v = global
      include v.mk
      all: ; @echo '[$(made)]'
      v.mk: ; @echo 'made = <$(v)>' >$@
    expect:
      stdout: |
        [<>]
    writes: [v.mk]

  - name: secondary-file
    cites: [6.13/7, 10.5.3/12, 5.4/3, 6.11/4, 4.2/15, 4.3/2, 4.9/18, 4.9/24, 10.4/13]
    since: 3.82
    makefile: |
      .SECONDARY: mid
      v = global
      out: private v = own
      out: mid ; @echo '$@ [$(v)]'
      mid: in ; @echo '$@ [$(v)]'
    files:
      out: {age: 20}
      in: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        mid [global]
        out [own]

  - name: pattern-with-two-targets
    cites: [6.13/7, 10.5.3/12, 6.12/2, 9.2/8, 10.5.1/8, 6.5/12, 10.5.3/14, 10.5.1/9, 4.3/2]
    since: 3.82
    makefile: |
      %.a: private v = own
      %.a %.b: %.in ; @echo '$@ [$(v)]'
      x.in: ; @echo '$@ [$(v)]'
    args: [x.a]
    expect:
      stdout: |
        x.in []
        x.a [own]

section: 11.1
rule: >-
  An archive member is a target like any other under the options and marks that change updating.
cases:
  - name: what-if-on-the-source
    cites: [11.1/1, 9.3/32, 10.5.3/15, 9.8/116, 4.2/15]
    rule: '`-W` on the source of a member remakes the member.'
    section: 9.8
    makefile: |
      lib.a(m.o): in ; @echo remade $%
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1700000000  0     0     644     2         `
          x
        age: 10
      in: {age: 999000000}
    steps:
      - expect:
          stdout: |
            make: 'lib.a(m.o)' is up to date.
      - args: [-W, in]
        expect:
          stdout: |
            remade m.o

  - name: what-if-on-the-member
    cites: [11.1/1, 9.8/116, 10.5.3/22, 10.5.3/20, 4.2/15]
    rule: '`-W` can name an archive member, and remakes what depends on it.'
    makefile: |
      out: lib.a(m.o) ; @echo from $?
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1000        0     0     644     2         `
          x
        age: 10
      out: {age: 5}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-W, "lib.a(m.o)"]
        expect:
          stdout: |
            from m.o

  - name: old-member
    cites: [11.1/1, 9.8/62, 10.5.3/15, 4.2/15]
    rule: '`-o` can name an archive member, which is then not remade.'
    section: 9.8
    makefile: |
      all: lib.a(m.o)
      lib.a(m.o): in ; @echo remade $%
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1000        0     0     644     2         `
          x
        age: 10
      in: {age: 5}
    steps:
      - args: [-o, "lib.a(m.o)"]
        expect:
          stdout: |
            make: Nothing to be done for 'all'.
      - expect:
          stdout: |
            remade m.o

  - name: question
    cites: [11.1/1, 11.1/11, 9.3/22, 9.3/23, 4.2/15, 9.2/7]
    since: 4.0
    rule: '`-q` judges each member by its own date.'
    section: 9.3
    makefile: |
      lib.a(m.o n.o): in ; @echo remade $%
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1000        0     0     644     2         `
          x
          n.o/            1700000000  0     0     644     2         `
          x
        age: 10
      in: {age: 999000000}
    steps:
      - args: [-q, "lib.a(m.o)"]
        expect: {status: 1, exact: [status]}
      - args: [-q, "lib.a(n.o)"]
        expect: {}

  - name: phony-member
    cites: [11.1/1, 4.9/3, 10.5.3/15]
    rule: A phony member is remade although it is up to date.
    section: 4.9
    makefile: |
      .PHONY: lib.a(m.o)
      lib.a(m.o): in ; @echo remade $%
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1700000000  0     0     644     2         `
          x
        age: 10
      in: {age: 999000000}
    expect:
      stdout: |
        remade m.o

  - name: extra-prerequisites
    rule: '`.EXTRA_PREREQS` may hold a list of archive members.'
    basis: quirk
    note: No real makefile lists archive members in `.EXTRA_PREREQS`.
    since: 4.3
    makefile: |
      all: .EXTRA_PREREQS = lib.a(m.o n.o)
      all: ; @echo '[$^]'
      (%.o): ; @echo $%
    expect:
      stdout: |
        m.o
        n.o
        []

  - name: secondary-object-stays
    cites: [11.2/2, 4.9/18, 10.5.3/12, 10.5.3/18, 10.5.1/8, 10.1/17, 9.2/7]
    rule: A secondary object file is kept after it is added to the archive.
    section: 10.4
    makefile: |
      .SECONDARY: m.o
      (%.o): %.o ; @echo add $<
      %.o: %.in ; @touch $@
    files: {m.in: {age: 10}}
    args: ["lib.a(m.o)"]
    expect:
      stdout: |
        add m.o
      files: {m.o: ""}

  - name: notintermediate-object-stays
    cites: [11.2/2, 4.9/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 10.1/17, 9.2/7]
    rule: An object file that `.NOTINTERMEDIATE` covers is kept after it is added to the archive.
    since: 4.4
    section: 10.4
    makefile: |
      .NOTINTERMEDIATE: %.o
      (%.o): %.o ; @echo add $<
      %.o: %.in ; @touch $@
    files: {m.in: {age: 10}}
    args: ["lib.a(m.o)"]
    expect:
      stdout: |
        add m.o
      files: {m.o: ""}

  - name: shuffle
    basis: quirk
    note: No real build relies on the order in which `--shuffle` takes the members of one list.
    rule: '`--shuffle` reorders the members of one list, but not in `$^`.'
    since: 4.4
    makefile: |
      all: lib.a(m.o n.o) ; @echo $^
      (%.o): ; @echo $%
    args: [--shuffle=reverse]
    expect:
      stdout: |
        n.o
        m.o
        m.o n.o

  - name: keep-going-to-the-next-member
    cites: [11.1/11, 11.2/2, 9.6/7, 10.5.3/15, 9.5/1, 5.5/18]
    since: 4.0
    rule: '`-k` goes on to the next member after one fails.'
    section: 9.6
    makefile: |
      all: lib.a(m.o n.o)
      (%.o): ; @echo $%; test $% != '$(bad)'
    steps:
      - args: [-k, bad=m.o]
        expect:
          stdout: |
            m.o
            n.o
          stderr: |
            make: *** [Makefile:2: lib.a(m.o)] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
          any_order: true
      - args: [-k]
        expect:
          stdout: |
            m.o
            n.o
          any_order: true

  - name: ignore-names-the-member
    cites: [11.2/2, 4.9/28, 5.5/14, 4.3/2]
    rule: '`.IGNORE` can name an archive member.'
    section: 4.9
    makefile: |
      .IGNORE: lib.a(m.o)
      all: lib.a(m.o) ; @echo all
      (%.o): ; @exit 1
    expect:
      stdout: |
        all
      stderr: |
        make: [Makefile:3: lib.a(m.o)] Error 1 (ignored)

  - name: always-make
    cites: [11.1/1, 9.8/4, 10.5.3/15, 4.2/15]
    rule: '`-B` remakes a member that is up to date.'
    section: 9.8
    makefile: |
      lib.a(m.o): in ; @echo remade $%
    files:
      lib.a:
        text: |
          !<arch>
          m.o/            1700000000  0     0     644     2         `
          x
        age: 10
      in: {age: 999000000}
    steps:
      - expect:
          stdout: |
            make: 'lib.a(m.o)' is up to date.
      - args: [-B]
        expect:
          stdout: |
            remade m.o

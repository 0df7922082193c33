section: 11.1
rule: >-
  An archive member is a target like any other under the options and marks that change updating.
cases:
  - name: what-if-on-the-source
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
    basis: observed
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
    since: 4.3
    basis: observed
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
    since: 4.4.1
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
    since: 4.4.1
    basis: observed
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

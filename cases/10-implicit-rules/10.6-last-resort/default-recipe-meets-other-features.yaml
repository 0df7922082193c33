section: 10.6
rule: >-
  The recipe of `.DEFAULT` is used like any other, for a file that has no rule.
basis: observed
cases:
  - name: archive-member
    makefile: |
      all: lib.a(m.o)
      .DEFAULT: ; @echo default $% in $@
    args: [-r]
    expect:
      stdout: |
        default m.o in lib.a

  - name: extra-prerequisite
    since: 4.3
    basis: manual
    makefile: |
      all: .EXTRA_PREREQS = tool
      all: ; @echo all
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default tool
        all

  - name: library-that-is-not-found
    makefile: |
      all: -lnowhere
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default -lnowhere

  - name: phony-name-without-a-rule
    makefile: |
      .PHONY: a
      all: a b
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default b

  - name: secondary-name-without-a-rule
    makefile: |
      .SECONDARY: a
      all: a ; @echo all
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default a
        all

  - name: what-if-and-old-files-need-none
    makefile: |
      all: a ; @echo all
      .DEFAULT: ; @echo default $@
    steps:
      - args: [-W, a]
        expect:
          stdout: |
            all
      - args: [-o, a]
        expect:
          stdout: |
            all
      - expect:
          stdout: |
            default a
            all

  - name: touch-and-question
    section: 9.3
    basis: manual
    makefile: |
      all: a
      .DEFAULT: ; @echo default $@
    steps:
      - args: [-q, a]
        expect: {status: 1, exact: [status]}
      - args: [-t, a]
        expect:
          stdout: |
            touch a
          files: {a: ""}
      - args: [-q, a]
        expect: {}

  - name: parallel-uses-keep-their-names
    basis: manual
    makefile: |
      all: a b
      .DEFAULT:
      	@echo begin $@
      	@echo end $@
    args: [-j2]
    expect:
      stdout: |
        begin a
        begin b
        end a
        end b
      any_order: true

  - name: failure-is-that-of-one-file
    section: 5.5
    basis: manual
    makefile: |
      .DELETE_ON_ERROR:
      all: a b
      .DEFAULT: ; @touch $@; test $@ != '$(bad)'
    steps:
      - args: [-k, bad=a]
        expect:
          stderr: |
            make: *** [Makefile:3: a] Error 1
            make: *** Deleting file 'a'
            make: Target 'all' not remade because of errors.
          status: 2
          files: {b: ""}
          absent: [a]
      - args: [-k]
        expect: {files: {a: ""}}

  - name: ignore-names-the-file
    section: 4.9
    basis: manual
    makefile: |
      .IGNORE: a
      all: a ; @echo all
      .DEFAULT: ; @exit 1
    expect:
      stdout: |
        all
      stderr: |
        make: [Makefile:3: a] Error 1 (ignored)

  - name: always-make-and-an-existing-file
    makefile: |
      out: in ; @echo out
      .DEFAULT: ; @echo default $@
    files:
      in: {age: 20}
      out: {age: 10}
    args: [-B]
    expect:
      stdout: |
        default Makefile
        default in
        out

  - name: not-for-a-file-that-search-finds
    basis: manual
    makefile: |
      VPATH = src
      all: a b ; @echo $^
      .DEFAULT: ; @echo default $@
    files: {src/a: {age: 10}}
    expect:
      stdout: |
        default b
        src/a b

section: 10.6
rule: >-
  The recipe of `.DEFAULT` is used like any other, for a file that has no rule.
cases:
  - name: archive-member
    cites: [10.6/8, 10.5.3/13, 10.5.3/15, 9.8/77, 11.1/2]
    rule: '`.DEFAULT` serves an archive member, with the archive in `$@` and the member in `$%`.'
    makefile: |
      all: lib.a(m.o)
      .DEFAULT: ; @echo default $% in $@
    args: [-r]
    expect:
      stdout: |
        default m.o in lib.a

  - name: extra-prerequisite
    cites: [10.6/8, 6.14/55, 10.5.3/12, 6.11/4]
    rule: '`.DEFAULT` serves a file that `.EXTRA_PREREQS` names.'
    since: 4.3
    makefile: |
      all: .EXTRA_PREREQS = tool
      all: ; @echo all
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default tool
        all

  - name: library-that-is-not-found
    cites: [4.9/7, 10.6/8, 10.5.3/12]
    rule: '`.DEFAULT` serves a `-lNAME` for which no library is found.'
    makefile: |
      all: -lnowhere
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default -lnowhere

  - name: phony-name-without-a-rule
    rule: '`.DEFAULT` does not serve a phony name.'
    basis: quirk
    note: The manual gives `.DEFAULT` to every name that is no target but skips the search for a phony one, and nobody relies on which wins.
    makefile: |
      .PHONY: a
      all: a b
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default b

  - name: secondary-name-without-a-rule
    cites: [10.6/8, 4.9/7, 10.5.3/12, 4.9/18]
    rule: '`.DEFAULT` serves a name that is only a prerequisite of `.SECONDARY` and of a target.'
    makefile: |
      .SECONDARY: a
      all: a ; @echo all
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default a
        all

  - name: what-if-and-old-files-need-none
    cites: [9.3/32, 9.8/62, 10.6/8, 10.5.3/12, 9.8/116, 9.8/63, 9.8/118]
    rule: '`.DEFAULT` is not run for a missing file that `-W` or `-o` names.'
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
    cites: [10.8/28, 9.3/18, 9.3/19, 9.3/22, 10.5.3/12, 4.9/6, 9/9, 9.2/8]
    rule: '`-q` and `-t` treat the recipe of `.DEFAULT` like any other.'
    section: 9.3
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
    cites: [10.6/8, 10.5.3/4, 10.5.3/12, 5.4/3]
    rule: Parallel uses of `.DEFAULT` each have their own `$@`.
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
    cites: [10.8/28, 4.9/27, 9.8/56, 10.5.3/12, 4.9/6, 9.5/1, 5.5/3, 9/7, 9/8]
    rule: When the recipe of `.DEFAULT` fails for one file under `-k`, it still runs for the next.
    section: 5.5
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
    cites: [10.8/28, 4.9/28, 5.5/14, 4.9/6]
    rule: '`.IGNORE` for a file covers the recipe that it gets from `.DEFAULT`.'
    section: 4.9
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
    rule: Under `-B`, `.DEFAULT` runs for every existing file without a rule.
    basis: quirk
    note: No real makefile relies on `-B` running the recipe of `.DEFAULT` for the makefile itself.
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
    cites: [10.6/8, 4.5.3/9, 4.5.4/4, 10.5.3/31, 4.5.1/3]
    rule: '`.DEFAULT` is not run for a file that directory search finds.'
    makefile: |
      VPATH = src
      all: a b ; @echo $^
      .DEFAULT: ; @echo default $@
    files: {src/a: {age: 10}}
    expect:
      stdout: |
        default b
        src/a b

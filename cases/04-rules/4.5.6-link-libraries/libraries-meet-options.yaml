section: 4.5.6
rule: >-
  The file that is found for `-lNAME` is a prerequisite like any other.
cases:
  - name: always-make
    cites: [4.5.6/4, 4.5.6/5, 9.8/3, 9.8/4, 4.3/2, 10.5.3/18]
    rule: '`-B` remakes the library that is found for `-lNAME`.'
    makefile: |
      prog: -lown ; @echo link $<
      libown.a: in ; @echo archive
    files:
      in: {age: 30}
      libown.a: {age: 20}
      prog: {age: 10}
    args: [-B]
    expect:
      stdout: |
        archive
        link libown.a

  - name: instead-of-running
    cites: [4.5.6/5, 9.3/5, 9.3/18, 9.3/22, 10.5.3/18, 9.3/19, 5.2/7, 9.3/23, 4.2/15, 4.5.6/4]
    rule: '`-n`, `-q` and `-t` use the time of the library that is found for `-lNAME`.'
    makefile: |
      prog: -lown ; @echo link $<
    files:
      prog: {age: 20}
      libown.a: {age: 10}
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo link libown.a
      - args: [-q]
        expect: {status: 1, exact: [status]}
      - args: [-t]
        expect:
          stdout: |
            touch prog
        writes: [prog]
      - args: [-q]
        expect: {}

  - name: phony-name-is-not-sought
    basis: quirk
    note: No real makefile declares a `-lNAME` phony while a library of that name exists.
    rule: A phony `-lNAME` is not looked for as a library.
    makefile: |
      .PHONY: -lown
      prog: -lown ; @echo link $<
    files:
      libown.a: {age: 20}
      prog: {age: 10}
    expect:
      stdout: |
        link -lown

  - name: remade-once-in-parallel
    cites: [4.5.6/4, 4.5.6/5, 4.2/15, 6.11/17, 10.5.3/12, 10.5.3/18, 4.3/2, 4.10/4]
    rule: Under `-j`, the library that two targets name as `-lNAME` is remade once.
    makefile: |
      all: a b
      a b: -lown ; @echo $@ with $<
      libown.a: in ; @echo archive
    files:
      libown.a: {age: 20}
      in: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        archive
        a with libown.a
        b with libown.a
      any_order: true

  - name: behind-an-intermediate-file
    cites: [4.5.6/5, 10.4/13, 10.4/14, 10.4/18, 10.5.3/26, 4.2/15, 4.3/2, 4.5.6/4]
    rule: The library of a missing intermediate file decides whether that file is remade.
    makefile: |
      .INTERMEDIATE: mid
      out: mid ; @echo out
      mid: -lown ; @echo $^
    files:
      out: {age: 20}
      libown.a: {age: 10}
    steps:
      - expect:
          stdout: |
            libown.a
            out
      - age: {libown.a: 60}
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: shuffle-keeps-the-link-order
    cites: [4.5.6/4, 4.5.6/5, 9.8/92, 10.5.3/26, 10.5.3/31]
    rule: '`--shuffle` keeps the order of libraries in `$^`.'
    since: 4.4
    section: 9.8
    makefile: |
      prog: -lone -ltwo ; @echo $^
    files:
      libone.a: {age: 10}
      libtwo.a: {age: 10}
    args: [--shuffle=reverse]
    expect:
      stdout: |
        libone.a libtwo.a

  - name: added-to-a-pattern-rule
    rule: A `-lNAME` that is added to the target of a pattern rule comes after the rule's own prerequisite, and its time counts.
    basis: observed
    makefile: |
      %.out: %.in ; @echo $^
      x.out: -lown
    files:
      x.in: {age: 30}
      x.out: {age: 20}
      libown.a: {age: 10}
    expect:
      stdout: |
        x.in libown.a

  - name: missing-one-under-keep-going
    cites: [4.5.6/4, 9.6/9, 9.6/10, 4.3/2]
    rule: '`-k` goes on after a `-lNAME` that is not found.'
    section: 9.6
    makefile: |
      all: prog other
      prog: -lown ; @echo link
      other: ; @echo other
    steps:
      - args: [-k]
        expect:
          stdout: |
            other
          stderr: |
            make: *** No rule to make target '-lown', needed by 'prog'.
            make: Target 'all' not remade because of errors.
          status: 2
          stderr_has: [own]
      - files: {libown.a: {age: 10}}
        args: [-k]
        expect:
          stdout: |
            link
            other
          any_order: true

section: 9.8
rule: >-
  Under `-L` the time of a link counts wherever the time of a file does.
cases:
  - name: question
    cites: [9.8/60, 9.8/76, 4.2/15]
    rule: Under `-L`, a newer link makes `-q` answer that the target is out of date.
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - args: [-q, -L]
        expect: {status: 1, exact: [status]}
      - args: [-q]
        expect: {}

  - name: dry-run
    cites: [9.8/60, 9.8/61, 4.2/15, 5.2/7]
    rule: Under `-L`, a newer link makes `-n` print the recipe.
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - args: [-n, -L]
        expect:
          stdout: |
            echo remade
      - args: [-n]
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: touch
    cites: [9.8/60, 9.3/18, 9.3/19, 4.2/15]
    rule: Under `-L`, a newer link makes `-t` touch the target.
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - args: [-t, -L]
        expect:
          stdout: |
            touch out
        writes: [out]
      - args: [-L]
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: old-file
    cites: [9.8/60, 9.8/62, 4.2/15]
    rule: '`-o` makes a link old even under `-L`.'
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - args: [-L, -o, in]
        expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-L]
        expect:
          stdout: |
            remade

  - name: what-if-names-the-referent
    rule: '`-W` applies to a name, and not to the links that lead to that file.'
    basis: quirk
    note: Nobody relies on `-W` missing a file that is reached through a link.
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 10}
      in: {symlink: real, age: 20}
    steps:
      - args: [-L, -W, real]
        expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-L, -W, in]
        expect:
          stdout: |
            remade

  - name: pattern-rule
    cites: [9.8/59, 9.8/60, 10.5.1/8, 9.2/8, 4.2/15]
    rule: Under `-L`, the time of a link counts for the source of a pattern rule.
    makefile: |
      %.out: %.in ; @echo remade
    files:
      real: {age: 30}
      x.out: {age: 20}
      x.in: {symlink: real, age: 10}
    steps:
      - args: [-L, x.out]
        expect:
          stdout: |
            remade
      - args: [x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.

  - name: directory-search
    cites: [9.8/60, 4.5.1/3, 4.5.3/9, 10.5.3/18, 4.2/15]
    rule: Under `-L`, the time of a link counts when directory search finds it.
    makefile: |
      VPATH = src
      out: in ; @echo from $<
    files:
      src/real: {age: 30}
      out: {age: 20}
      src/in: {symlink: real, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            from src/in
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: library
    cites: [9.8/60, 4.5.6/4, 10.5.3/18, 4.2/15]
    rule: Under `-L`, the time of a link counts when it is found for `-lNAME`.
    makefile: |
      out: -lown ; @echo from $<
    files:
      real: {age: 30}
      out: {age: 20}
      libown.a: {symlink: real, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            from libown.a
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: double-colon-target-is-a-link
    cites: [9.8/60, 4.13/6, 4.13/11]
    rule: Under `-L`, the time of a link counts for the target of double-colon rules.
    makefile: |
      out:: in ; @echo one
      out:: in ; @echo two
    files:
      real: {age: 30}
      in: {age: 20}
      out: {symlink: real, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            make: 'out' is up to date.
      - expect:
          stdout: |
            one
            two

  - name: member-of-a-group-is-a-link
    cites: [9.8/60, 4.10/21, 9.2/8, 4.2/15, 4.10/18]
    rule: Under `-L`, the time of a link counts for a grouped target.
    makefile: |
      a b &: in ; @echo remade
    files:
      real: {age: 30}
      in: {age: 20}
      a: {age: 10}
      b: {symlink: real, age: 10}
    steps:
      - args: [-L, b]
        expect:
          stdout: |
            make: 'b' is up to date.
      - args: [b]
        expect:
          stdout: |
            remade

  - name: behind-an-intermediate-file
    cites: [9.8/60, 10.4/13, 10.4/14, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15]
    rule: Under `-L`, the time of a link counts for the source of a missing intermediate file.
    makefile: |
      %.out: %.mid ; @echo out
      %.mid: %.in ; @echo mid
    files:
      real: {age: 30}
      x.out: {age: 20}
      x.in: {symlink: real, age: 10}
    steps:
      - args: [-L, x.out]
        expect:
          stdout: |
            mid
            out
      - args: [x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.

  - name: restart
    cites: [9.8/60, 3.5/5, 3.5/6, 10.5.3/12, 4.2/15, 3.3/1]
    rule: Under `-L`, a newer link causes a makefile to be remade.
    makefile: |
      include v.mk
      all: ; @echo '[$(v)]'
      v.mk: in ; @echo 'v = new' >$@
    files:
      real: {age: 30}
      v.mk:
        text: |
          v = old
        age: 20
      in: {symlink: real, age: 10}
    steps:
      - expect:
          stdout: |
            [old]
      - args: [-L]
        expect:
          stdout: |
            [new]
        writes: [v.mk]

  - name: extra-prerequisite
    cites: [9.8/60, 6.14/55, 6.11/4, 4.2/15]
    rule: Under `-L`, the time of a link counts for a file in `.EXTRA_PREREQS`.
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = in
      out: ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            remade
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: dangling-order-only-prerequisite
    basis: quirk
    note: No real build relies on a dangling link as an order-only prerequisite under `-L`.
    rule: Under `-L`, a dangling link counts as an existing order-only prerequisite.
    makefile: |
      out: | link ; @echo out
      link: ; @echo link
    files:
      out: {age: 20}
      link: {symlink: nowhere, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            make: 'out' is up to date.
      - expect:
          stdout: |
            link

section: 9.8
rule: >-
  Under `-L` the time of a link counts wherever the time of a file does.
cases:
  - name: question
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
    basis: observed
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
    makefile: |
      out: -lown ; @echo from $<
    files:
      real: {age: 30}
      out: {age: 20}
      libown.so: {symlink: real, age: 10}
    steps:
      - args: [-L]
        expect:
          stdout: |
            from libown.so
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: double-colon-target-is-a-link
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
    basis: observed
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

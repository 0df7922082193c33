section: 5.7.3
rule: >-
  An option in the environment's `MAKEFLAGS` acts as if it were an argument, except for those that are
  ignored there.
cases:
  - name: environment-overrides
    cites: [5.7.3/32, 5.7.3/37, 9.8/33, 6.10/2, 5.7.3/36]
    makefile: |
      v = makefile
      all: ; @echo '[$(v)]'
    env: {v: outside}
    steps:
      - env: {MAKEFLAGS: e}
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [makefile]

  - name: ignore-errors
    cites: [5.7.3/31, 5.7.3/32, 5.5/11, 5.5/14, 5.7.3/37, 5.7.3/36]
    makefile: |
      all:
      	@exit 1
      	@echo after
    env: {MAKEFLAGS: i}
    expect:
      stdout: |
        after
      stderr: |
        make: [Makefile:2: all] Error 1 (ignored)

  - name: check-symlink-times
    cites: [5.7.3/32, 5.7.3/37, 9.8/59, 9.8/60, 4.2/15, 5.7.3/36]
    makefile: |
      out: in ; @echo remade
    files:
      real: {age: 30}
      out: {age: 20}
      in: {symlink: real, age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - env: {MAKEFLAGS: L}
        expect:
          stdout: |
            remade

  - name: question
    cites: [5.7.3/32, 5.7.3/37, 9.3/22, 9.3/23, 5.7.3/36, 4.2/15]
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - env: {MAKEFLAGS: q}
        expect: {status: 1, exact: [status]}
      - expect:
          stdout: |
            remade

  - name: touch
    cites: [5.7.3/32, 5.7.3/37, 9.3/18, 9.3/19, 4.2/15, 5.7.3/36]
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - env: {MAKEFLAGS: t}
        expect:
          stdout: |
            touch out
        writes: [out]
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: no-built-in-rules
    cites: [5.7.3/32, 5.7.3/37, 9.8/77, 4.9/6, 10.5.3/12, 5.7.3/36]
    makefile: |
      all: x.o
      .DEFAULT: ; @echo no rule for $@
    files: {x.c: {age: 10}}
    env: {MAKEFLAGS: r}
    expect:
      stdout: |
        no rule for x.o

  - name: undefined-variable-warning
    cites: [5.7.3/32, 5.7.3/37, 9.8/119, 6.5/12]
    makefile: |
      all: ; @echo '[$(missing)]'
    env: {MAKEFLAGS: --warn-undefined-variables}
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'missing'
      stderr_has: [missing]

  - name: what-if-is-ignored
    cites: [5.7.3/37, 9.8/116, 4.2/15]
    erratum: environment-makeflags-strict
    makefile: |
      out: in ; @echo remade
    files:
      in: {age: 20}
      out: {age: 10}
    steps:
      - env: {MAKEFLAGS: "-W in"}
        expect:
          stdout: |
            make: 'out' is up to date.
        gnu:
          stdout: |
            remade
      - args: [-W, in]
        expect:
          stdout: |
            remade

  - name: old-file-is-ignored
    cites: [5.7.3/37, 9.8/62, 8.13/12, 4.2/15]
    erratum: environment-makeflags-strict
    makefile: |
      $(info read)
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - env: {MAKEFLAGS: "-o in"}
        expect:
          stdout: |
            read
            remade
        gnu:
          stdout: |
            read
            make: 'out' is up to date.
      - args: [-o, in]
        expect:
          stdout: |
            read
            make: 'out' is up to date.

  - name: trace
    since: 4.0
    basis: quirk
    note: The case holds GNU make's wording of the trace, which the manual leaves free.
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    env: {MAKEFLAGS: --trace}
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: in
        echo remade
        remade

  - name: debug-none-withdraws-it
    basis: quirk
    note: The case holds GNU make's wording of the trace, which the manual leaves free.
    since: 4.4
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - env: {MAKEFLAGS: --debug=why}
        expect:
          stdout: |
            Makefile:1: update target 'out' due to: in
            remade
      - env: {MAKEFLAGS: --debug=why}
        args: [--debug=none]
        expect:
          stdout: |
            remade

  - name: data-base
    basis: observed
    makefile: |
      own = value
      all: ; @:
    env: {MAKEFLAGS: pr}
    expect:
      stdout: |
        {{lines}}
        own = value
        {{lines}}

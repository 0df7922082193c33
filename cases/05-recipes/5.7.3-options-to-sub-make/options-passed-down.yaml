section: 5.7.3
rule: >-
  Each option that changes what make does has the same effect from the environment and in a sub-make.
cases:
  - name: check-symlink-times
    cites: [5.7.3/2, 5.7.3/5, 9.8/59, 9.8/60, 10.5.3/12, 5.7.1/2, 3.2/10, 4.2/15]
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        out: link ; @echo '$@'
      real: {age: 30}
      out: {age: 20}
      link: {symlink: real, age: 10}
    steps:
      - args: [-s]
        expect: {}
      - args: [-L]
        expect:
          stdout: |
            out

  - name: no-built-in-variables
    cites: [5.7.3/2, 5.7.3/5, 5.7.3/42, 9.8/82, 6.5/12, 5.7.3/41, 5.7.1/2, 3.2/10, 5.7.3/37]
    since: 4.0
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(CC)]'
    steps:
      - args: [-R]
        expect:
          stdout: |
            []
      - env: {GNUMAKEFLAGS: --no-builtin-variables}
        expect:
          stdout: |
            []

  - name: no-built-in-rules
    cites: [5.7.3/2, 5.7.3/5, 9.8/77, 4.9/6, 10.5.3/12, 5.7.1/2, 3.2/10]
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: a.o
        .DEFAULT: ; @echo default $@
      a.c: ""
    args: [-r]
    expect:
      stdout: |
        default a.o

  - name: undefined-variable-warning
    cites: [5.7.3/5, 5.7.3/7, 9.8/119, B/4, 10.5.3/12, 6.5/12, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        sub []
      stderr: |
        sub.mk:1: warning: undefined variable 'v'
      stderr_has: [sub.mk]

  - name: debug-print
    basis: observed
    since: 4.4
    makefile: |
      all: ; @$(MAKE) -f sub.mk | grep '^echo'
    files:
      sub.mk: |
        sub: ; @echo $@
    args: [-s, --debug=print, MAKE=make]
    expect:
      stdout: |
        {{lines}}
        make -f sub.mk | grep '^echo'
        echo sub

  - name: forgotten-include-directories
    cites: [5.7.3/5, 5.7.3/7, 5.7.3/12, 9.8/44, 9.8/45, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    since: 4.4
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(.INCLUDE_DIRS)]'
      one: {dir: true}
      two: {dir: true}
    args: [-Ione, -I-, -Itwo]
    expect:
      stdout: |
        [two]

  - name: include-directory-with-a-blank
    basis: observed
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        $(shell mkdir 'a b'; echo v=1 >'a b/v.mk')sub: ; @$(MAKE) -f low.mk
      low.mk: |
        include v.mk
        low: ; @echo '$@ [$(v)]'
    args: [-I, 'a b']
    expect:
      stdout: |
        low [1]
    writes: [a b/v.mk]

  - name: relative-include-directory-is-taken-anew
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -C d
    files:
      d/Makefile: |
        include v.mk
        sub: ; @echo '$@ [$(v)]'
      inc/v.mk: |
        v = top
      d/inc/v.mk: |
        v = low
    args: [-Iinc]
    expect:
      stdout: |
        sub [low]

  - name: eval-with-a-dollar-and-blanks
    cites: [5.7.3/5, 5.7.3/7, 9.8/34, 10.5.3/12, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    since: 3.82
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        w = late
        sub: ; @echo '$@ [$(v)]'
    args: ['--eval=v = $(w)  $$x']
    expect:
      stdout: |
        sub [late  $x]

  - name: eval-from-the-environment
    cites: [5.7.3/37, 5.7.3/41, 9.8/34, 10.5.3/12]
    since: 4.3
    makefile: |
      all: ; @echo '$@ [$(v)]'
    steps:
      - env: {MAKEFLAGS: --eval=v=1}
        expect:
          stdout: |
            all [1]
      - env: {GNUMAKEFLAGS: -Ev=2}
        expect:
          stdout: |
            all [2]

  - name: variable-in-gnumakeflags
    cites: [5.7.3/11, 5.7.3/41, 10.5.3/12, 9.5/2]
    since: 4.0
    makefile: |
      v = file
      all: ; @echo '$@ [$(v)]'
    env: {GNUMAKEFLAGS: v=1}
    expect:
      stdout: |
        all [1]

  - name: gnumakeflags-is-not-invented
    since: 4.0
    rule: '`GNUMAKEFLAGS` is exported only if it came from the environment.'
    basis: quirk
    note: To a sub-make an empty `GNUMAKEFLAGS` is the same as none, so nothing relies on which of the two it gets.
    makefile: |
      all: ; @echo "[$${GNUMAKEFLAGS-unset}]"
    steps:
      - expect:
          stdout: |
            [unset]
      - env: {GNUMAKEFLAGS: -k}
        expect:
          stdout: |
            []

  - name: one-job
    since: 4.2
    basis: quirk
    note: '`-j1` is the default, so a make may as well leave it out of `MAKEFLAGS`.'
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(filter -j% --jobserver%,$(MAKEFLAGS))]'
    steps:
      - args: [-j1]
        expect:
          stdout: |
            [-j1]
      - env: {MAKEFLAGS: -j4}
        args: [-j1]
        expect:
          stdout: |
            [-j1]

  - name: make-reads-no-undefined-variable-of-its-own
    since: 4.2
    rule: '`--warn-undefined-variables` does not warn of the variables that make looks up for itself.'
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      include gen.mk
      all: a.o -lx ; @$(MAKE) -s -f sub.mk $(shell :)
      %.o: $$*.x ; @:
      gen.mk: ; @touch $@
    files:
      a.x: ""
      libx.a: ""
      sub.mk: |
        sub: ; @echo '$@'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        sub
      exact: [stderr]
    writes: [gen.mk]

  - name: goals-variable-draws-no-warning
    rule: '`--warn-undefined-variables` does not warn of `MAKECMDGOALS` when no goal is given.'
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(MAKECMDGOALS)]'
    steps:
      - args: [--warn-undefined-variables]
        expect:
          stdout: |
            []
          exact: [stderr]
      - args: [--warn-undefined-variables, all]
        expect:
          stdout: |
            [all]
          exact: [stderr]

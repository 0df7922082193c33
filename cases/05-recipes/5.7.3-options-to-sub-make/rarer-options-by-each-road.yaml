section: 5.7.3
rule: >-
  The options that makefiles seldom set, or sub-makes seldom inherit, take those roads like any other.
cases:
  - name: data-base-from-a-makefile
    rule: A makefile can turn on `-p` through `MAKEFLAGS`.
    basis: observed
    makefile: |
      MAKEFLAGS += -p
      own = value
      all: ; @:
    args: [-r]
    expect:
      stdout: |
        {{lines}}
        own = value
        {{lines}}

  - name: eval-from-a-makefile
    cites: [5.7.3/33, 5.7.3/37, 9.8/34, 6.6/3, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    note: The manual has a makefile's `MAKEFLAGS` parsed like the command line, except for -C, -f, -h, -o and -W. GNU make neither evaluates an `--eval` from there nor passes it down.
    erratum: makefile-eval-ignored
    rule: An `--eval` that a makefile adds to `MAKEFLAGS` is evaluated, there and in a sub-make.
    makefile: |
      MAKEFLAGS += --eval=v=1
      all: ; @echo 'top [$(v)]'; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo 'sub [$(v)]'
    expect:
      stdout: |
        top [1]
        sub [1]
    gnu:
      stdout: |
        top []
        sub []

  - name: jobserver-style-from-a-makefile
    cites: [5.7.3/33, 13.1.1/4, 13.1.1/5, 8.2/29, 6.6/3, 13.1/5, 13.1/6, 9.8/52, 13.1/3, 5.7.3/14, 13.1.1/8]
    rule: A makefile can choose the jobserver's style through `MAKEFLAGS`.
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2 --jobserver-style=pipe
      all: ; +@echo '[$(findstring --jobserver-auth=,$(MAKEFLAGS))] [$(findstring fifo:,$(MAKEFLAGS))]'
    expect:
      stdout: |
        [--jobserver-auth=] []

  - name: load-limit-from-a-makefile
    since: 4.0
    rule: A load limit that a makefile sets is in the sub-make's `MAKEFLAGS`.
    basis: observed
    makefile: |
      MAKEFLAGS += -l 2.5
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(filter -l%,$(MAKEFLAGS))]'
    expect:
      stdout: |
        [-l2.5]

  - name: sub-make-removes-the-load-limit
    since: 4.0
    basis: quirk
    note: How a removed load limit shows in `MAKEFLAGS` is GNU make's own choice, and no makefile looks.
    rule: '`-l` without a number takes an inherited load limit out of `MAKEFLAGS`.'
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk $(more)
    files:
      sub.mk: |
        sub: ; @echo '[$(filter -l%,$(MAKEFLAGS))]'
    steps:
      - args: [-l3]
        expect:
          stdout: |
            [-l3]
      - args: [-l3, more=-l]
        expect:
          stdout: |
            []

  - name: trace-reaches-a-sub-make
    since: 4.0
    rule: '`--trace` is passed to a sub-make.'
    basis: quirk
    note: The case holds GNU make's wording of the trace, which the manual leaves free.
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        out: in ; @echo remade
      out: {age: 20}
      in: {age: 10}
    args: [--trace]
    expect:
      stdout: |
        {{lines}}
        sub.mk:1: update target 'out' due to: in
        echo remade
        remade

  - name: data-base-reaches-a-sub-make
    rule: '`-p` is passed to a sub-make.'
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        own = value
        sub: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        own = value
        {{lines}}

  - name: no-built-in-variables-after-no-rules
    cites: [5.7.3/33, 9.8/82, 6.6/3, 9.8/77, 6.5/12]
    since: 4.0
    rule: A makefile's `-R` removes the built-in variables although `-r` was given already.
    makefile: |
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)]'
    args: [-r]
    expect:
      stdout: |
        []

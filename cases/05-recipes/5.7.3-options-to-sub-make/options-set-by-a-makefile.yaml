section: 5.7.3
rule: >-
  An option that a makefile adds to MAKEFLAGS is in effect for that makefile, with the options that it
  meets.
cases:
  - name: ignore-errors
    cites: [5.7.3/33, 5.5/11, 5.5/14, 10.5.3/12, 6.6/3, 4.3/2]
    makefile: |
      MAKEFLAGS += -i
      all: bad ; @echo '$@'
      bad: ; @false
    expect:
      stdout: |
        all
      stderr: |
        make: [Makefile:3: bad] Error 1 (ignored)

  - name: question
    cites: [5.7.3/33, 9.3/22, 9.3/23, 10.5.3/12, 6.6/3]
    makefile: |
      MAKEFLAGS += -q
      out: ; @echo '$@' && touch $@
    steps:
      - expect:
          status: 1
          exact: [status]
      - files:
          out: ""
        expect: {}

  - name: check-symlink-times
    cites: [5.7.3/33, 9.8/59, 9.8/60, 10.5.3/12, 6.6/3, 4.2/15]
    makefile: |
      MAKEFLAGS += -L
      out: link ; @echo '$@'
    files:
      real: {age: 30}
      out: {age: 20}
      link: {symlink: real, age: 10}
    expect:
      stdout: |
        out

  - name: trace
    basis: quirk
    note: The case holds GNU make's wording of the trace, which the manual leaves free.
    since: 4.4
    makefile: |
      MAKEFLAGS += --trace
      all: ; @echo $@
    expect:
      stdout: |
        Makefile:2: update target 'all' due to: target does not exist
        echo all
        all

  - name: debug-print
    basis: observed
    since: 4.4
    makefile: |
      MAKEFLAGS += --debug=print
      all: ; @echo $@
    expect:
      stdout: |
        {{lines}}
        echo all
        all

  - name: warning-starts-at-the-assignment
    cites: [5.7.3/33, 9.8/119, 10.5.3/12, 6.6/3, 6.2.2/4]
    since: 4.4
    makefile: |
      a := $(early)
      MAKEFLAGS += --warn-undefined-variables
      b := $(late)
      all: ; @echo '$@'
    expect:
      stdout: |
        all
      stderr: |
        Makefile:3: warning: undefined variable 'late'
      stderr_has: [late]

  - name: include-directories-in-order
    basis: observed
    since: 4.4
    makefile: |
      MAKEFLAGS += -Itwo
      include a.mk b.mk
      all: ; @echo '$@ [$(v)]'
    files:
      one/a.mk: |
        v += one-a
      two/a.mk: |
        v += two-a
      two/b.mk: |
        v += two-b
    args: [-Ione]
    expect:
      stdout: |
        all [one-a two-b]

  - name: include-directory-is-listed-at-once
    basis: observed
    since: 4.4
    makefile: |
      MAKEFLAGS += -Iinc
      v := $(filter inc,$(.INCLUDE_DIRS))
      all: ; @echo '$@ [$(v)]'
    files:
      inc: {dir: true}
    expect:
      stdout: |
        all [inc]

  - name: include-directories-are-forgotten
    basis: observed
    note: The manual does not say whether a makefile's options come before or after those of the command line.
    since: 4.4
    makefile: |
      MAKEFLAGS += -I-
      -include a.mk
      all: ; @echo '$@ [$(v)]'
    files:
      inc/a.mk: |
        v = found
    args: [-Iinc]
    expect:
      stdout: |
        all []

  - name: include-directory-after-the-include
    basis: quirk
    note: The manual does not say whether a makefile's `-I` reaches back to an earlier `include`, and real makefiles set it first.
    makefile: |
      -include a.mk
      MAKEFLAGS += -Iinc
      all: ; @echo '$@ [$(v)]'
    files:
      inc/a.mk: |
        v = found
    expect:
      stdout: |
        all []

  - name: no-built-in-variables-keeps-own-values
    cites: [5.7.3/33, 9.8/82, 9.8/83, 6.6/3, 6.10/2, 6.5/12]
    since: 4.0
    makefile: |
      CC = mine
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)] [$(CXX)] [$(AR)]'
    env: {AR: env}
    expect:
      stdout: |
        [mine] [] [env]

  - name: no-built-in-variables-under-posix
    cites: [5.7.3/33, 9.8/82, 5.3.2/4, 6.6/3, 6.5/12, 4.9/58]
    since: 4.0
    makefile: |
      .POSIX:
      MAKEFLAGS += -R
      all: ; @echo '[$(CXX)] [$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [] [-ec]

  - name: no-built-in-rules-keeps-own-pattern-rules
    cites: [5.7.3/33, 9.8/77, 9.8/78, 10.5.3/12, 10.5.3/26, 6.6/3, 4.3/2, 10.5.1/10]
    makefile: |
      MAKEFLAGS += -r
      all: a.o
      %.o: %.x ; @echo '$@ [$^]'
    files:
      a.c: ""
      a.x: ""
    expect:
      stdout: |
        a.o [a.x]

  - name: no-built-in-rules-spares-the-makefiles
    cites: [5.7.3/33, 9.8/77, 3.3/24, 10.5.3/12, 6.6/3, 6.5/12, 3.3/1]
    since: 4.0
    makefile: |
      MAKEFLAGS += -r
      -include gen
      all: ; @echo '$@ [$(v)]'
    files:
      gen.sh: |
        v = made
    expect:
      stdout: |
        all []

  - name: dry-run-still-remakes-makefiles
    cites: [5.7.3/33, 3.5/25, 3.5/26, 10.5.3/12, 6.6/3, 3.3/1, 3.5/5, 3.5/6, 5.2/6, 5.2/7, 3.3/22]
    makefile: |
      MAKEFLAGS += -n
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        echo 'all [1]'
    writes: [gen.mk]

  - name: option-in-a-remade-makefile
    cites: [5.7.3/33, 3.5/6, 10.5.3/12, 6.6/3, 5.2/9, 3.3/1, 3.3/22, 3.5/5]
    makefile: |
      include gen.mk
      all: ; echo $@
      gen.mk: ; @echo 'MAKEFLAGS += -s' >$@
    expect:
      stdout: |
        all
    writes: [gen.mk]

  - name: option-of-the-first-reading-is-forgotten
    cites: [5.7.3/33, 3.5/6, 10.5.3/12, 6.6/3, 7.2/31, 5.2/1, 5.2/9, 3.3/1, 3.3/22, 3.5/5, 3.3/25, 7.2/21]
    since: 4.0
    makefile: |
      -include gen.mk
      ifndef v
      MAKEFLAGS += -s
      endif
      all: ; echo $@
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        echo all
        all
    writes: [gen.mk]

  - name: option-in-a-file-of-MAKEFILES
    cites: [5.7.3/33, 3.4/1, 10.5.3/12, 6.6/3, 5.2/9]
    makefile: |
      all: ; echo $@
    files:
      first.mk: |
        MAKEFLAGS += -s
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        all

  - name: option-from-the-eval-option
    since: 3.82
    cites: [5.7.3/33, 9.8/34, 10.5.3/12, 6.6/3, 5.2/9]
    makefile: |
      all: ; echo $@
    args: ['--eval=MAKEFLAGS += -s']
    expect:
      stdout: |
        all

  - name: jobs-over-a-restart
    cites: [5.7.3/33, 5.4/6, 3.5/6, 10.5.3/12, 6.6/3, 4.3/2, 3.3/1, 3.3/22, 3.5/5]
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2
      include gen.mk
      all: a b ; @echo '$@'
      a: ; @echo met >p
      b: ; @cat p
      gen.mk: ; @touch $@
    files:
      p: {fifo: true}
    expect:
      stdout: |
        met
        all
    writes: [gen.mk]

  - name: jobs-while-makefiles-are-remade
    cites: [5.7.3/33, 3.5/4, 10.5.3/12, 6.6/3, 3.5/5, 3.5/6, 5.4/3, 3.3/1, 3.3/22]
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2
      include a.mk b.mk
      all: ; @echo '$@ [$(v)]'
      a.mk: ; @echo v=1 >p && touch $@
      b.mk: ; @cat p >$@
    files:
      p: {fifo: true}
    expect:
      stdout: |
        all [1]
    writes: [a.mk, b.mk]

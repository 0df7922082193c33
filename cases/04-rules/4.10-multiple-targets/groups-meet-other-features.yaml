section: 4.10
rule: >-
  The recipe of grouped targets runs once for the group, whatever option or mark is in force.
cases:
  - name: dry-run
    basis: observed
    since: 4.3
    makefile: |
      all: a b
      a b &: ; echo $@
    args: [-n]
    expect:
      stdout: |
        echo a

  - name: always-make
    basis: observed
    since: 4.3
    makefile: |
      all: a b
      a b &: ; @echo '$@'
    files:
      a: ""
      b: ""
    args: [-B]
    expect:
      stdout: |
        a

  - name: touch
    basis: observed
    makefile: |
      all: a b
      a b &: src ; @echo '$@'
    files:
      src: ""
    args: [-t]
    expect:
      stdout: |
        touch a
        touch b
    writes: [a, b]

  - name: question-with-a-missing-member
    basis: observed
    since: 4.4
    makefile: |
      a b &: src ; @echo '$@'
    files:
      src: {age: 20}
      a: {age: 10}
    steps:
      - args: [-q, a]
        expect:
          status: 1
          exact: [status]
      - files:
          b: ""
        args: [-q, a]
        expect: {}

  - name: what-if
    basis: observed
    since: 4.3
    makefile: |
      all: a b
      a b &: src ; @echo '$@'
    files:
      src: {age: 20}
      a: {age: 10}
      b: {age: 10}
    args: [-W, src]
    expect:
      stdout: |
        a

  - name: value-of-the-trigger
    basis: observed
    since: 4.3
    makefile: |
      a: v = of-a
      b: v = of-b
      a b &: ; @echo '$@ [$(v)]'
    args: [b, a]
    expect:
      stdout: |
        b [of-b]
        make: 'a' is up to date.

  - name: order-only-prerequisite-of-another-member
    basis: observed
    since: 4.3
    makefile: |
      a b &: ; @echo '$@'
      b: | c
      c: ; @echo '$@'
    args: [a]
    expect:
      stdout: |
        c
        a

  - name: failed-prerequisite-of-another-member
    basis: observed
    since: 4.3
    makefile: |
      a b &: ; @echo '$@'
      b: c
      c: ; @$(v)
    steps:
      - args: [-k, a, v=true]
        expect:
          stdout: |
            a
      - args: [-k, a, v=false]
        expect:
          stderr: |
            make: *** [Makefile:3: c] Error 1
            make: Target 'a' not remade because of errors.
          status: 2

  - name: members-are-makefiles
    since: 4.3
    makefile: |
      include a.mk b.mk
      all: ; @echo '$@ [$(v)]'
      a.mk b.mk &: ; @echo once; echo v+=a >a.mk; echo v+=b >b.mk
    expect:
      stdout: |
        once
        all [a b]
    writes: [a.mk, b.mk]

  - name: missing-peer-of-a-makefile
    basis: observed
    since: 4.4
    makefile: |
      include a.mk
      all: ; @echo '$@'
      a.mk b &: ; @echo group; touch a.mk b
    files:
      a.mk: ""
    expect:
      stdout: |
        group
        all
    writes: [a.mk, b]

  - name: members-found-by-directory-search
    basis: observed
    makefile: |
      VPATH = d
      all: a b ; @echo '$@ [$^]'
      a b &: src ; @echo '$@'
    files:
      src: {age: 20}
      d/a: {age: 10}
      d/b: {age: 10}
    expect:
      stdout: |
        all [d/a d/b]

  - name: intermediate-members
    basis: observed
    since: 4.3
    makefile: |
      .INTERMEDIATE: a b
      out: a b ; @echo '$@' && touch $@
      a b &: src ; @echo group; touch a b
    files:
      src: ""
    steps:
      - args: [-s]
        expect:
          stdout: |
            group
            out
        writes: [out]
      - args: [-s]
        expect: {}

  - name: secondary-peer-is-missing
    basis: observed
    since: 4.4
    makefile: |
      .SECONDARY: b
      a b &: src ; @echo '$@'
    files:
      src: {age: 20}
      a: {age: 10}
    args: [a]
    expect:
      stdout: |
        a

  - name: source-of-a-pattern-rule
    basis: observed
    makefile: |
      %.o: %.c ; @echo '$@ [$^]'
      a.c b.c &: ; @echo group; touch a.c b.c
    args: [a.o, b.o]
    expect:
      stdout: |
        group
        a.o [a.c]
        b.o [b.c]
    writes: [a.c, b.c]

  - name: newer-list-when-only-a-peer-is-stale
    basis: observed
    since: 4.4
    makefile: |
      a b &: src ; @echo '[$?]'
    files:
      b: {age: 30}
      src: {age: 20}
      a: {age: 10}
    args: [a]
    expect:
      stdout: |
        [src]

  - name: precious-member-after-an-error
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: b
      a b &: ; @touch a b; false
      look: ; @echo '[$(wildcard a b)]'
    steps:
      - args: [a]
        expect:
          stderr: |
            make: *** [Makefile:3: a] Error 1
            make: *** Deleting file 'a'
          status: 2
        writes: [b]
      - args: [look]
        expect:
          stdout: |
            [b]

  - name: pattern-peer-is-missing
    basis: observed
    makefile: |
      %.a %.b: %.src ; @echo '$@'
      all: x.a x.b
    files:
      x.src: {age: 20}
      x.a: {age: 10}
    expect:
      stdout: |
        x.b

  - name: from-a-variable
    basis: observed
    since: 4.3
    makefile: |
      sep = &:
      a b $(sep) ; @echo '$@'
    args: [a, b]
    expect:
      stdout: |
        a
        make: 'b' is up to date.

  - name: assignment-after-the-separator
    basis: observed
    makefile: |
      a b &: v = 1
      a b: ; @echo '$@ [$(v)]'
    args: [a, b]
    expect:
      stdout: |
        a [1]
        b [1]

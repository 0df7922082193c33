section: 4.10
rule: >-
  The recipe of grouped targets runs once for the group, whatever option or mark is in force.
cases:
  - name: dry-run
    rule: '`-n` prints the recipe of a group once.'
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
    rule: '`-B` runs the recipe of a group once.'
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
    rule: '`-t` touches every member of a group.'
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
    cites: [4.10/21, 9.3/22, 9.3/23, 9.2/8, 4.2/15]
    rule: '`-q` finds a group out of date if another member is missing.'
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
    rule: '`-W` on the prerequisite of a group runs its recipe once.'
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
    cites: [4.10/19, 4.10/23, 6.11/4, 9.2/8, 6.11/6, 9.2/9]
    rule: The recipe of a group sees the target-specific values of the member that starts it.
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
    rule: The order-only prerequisites of every member are made before the recipe of the group.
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
    rule: Under `-k`, the recipe of a group does not run if a prerequisite of any member fails.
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
    cites: [4.10/19, 3.5/5, 3.5/6, 10.5.3/12, 6.6/3, 3.3/1, 3.3/22]
    rule: One run of the recipe of a group makes two included files.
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
    cites: [4.10/21, 3.5/5, 10.5.3/12, 3.3/1, 4.2/15]
    rule: An included file is remade if another member of its group is missing.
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
    cites: [4.5.3/5, 4.5.3/8, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.10/19, 10.5.3/31, 4.2/15]
    rule: Members of a group that are up to date are used where directory search finds them.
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
    rule: Intermediate members of a group are made once, deleted, and not missed in the next run.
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
    rule: A missing secondary member makes its group out of date.
    basis: quirk
    note: '4.10 remakes a group with a missing member and 4.9 does not miss a secondary file, so either result is reasonable.'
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
    cites: [4.10/19, 10.8/16, 9.2/9, 10.5.3/12, 10.5.3/26, 10.5.1/8, 4.3/2]
    rule: Members of a group are sources for a pattern rule, and are made once.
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
    basis: quirk
    note: The manual does not say which member of a group `$?` compares with, and no makefile relies on GNU make's choice.
    rule: '`$?` holds a prerequisite that is newer than any member of the group.'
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
    cites: [4.9/27, 4.9/8, 4.10/19, 4.4.3/4, 5.5/17, 9.2/8]
    rule: '`.DELETE_ON_ERROR` spares a precious member of a group.'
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
    basis: quirk
    note: Either target may be said to start the recipe, and the manual warns against relying on `$@` there.
    rule: The missing target of a pattern rule with two targets starts the recipe, and the one that is up to date does not.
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
    cites: [3.8/6, 3.8/7, 4.10/18, 4.10/19, 10.5.3/12, 9.2/8]
    rule: The separator `&:` may come from a variable.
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
    rule: An assignment after `&:` is target-specific for each name.
    basis: quirk
    note: '`&:` before an assignment has no meaning, and no makefile relies on GNU make accepting it.'
    makefile: |
      a b &: v = 1
      a b: ; @echo '$@ [$(v)]'
    args: [a, b]
    expect:
      stdout: |
        a [1]
        b [1]

section: 4.10
rule: >-
  The recipe of a group runs once for all of its members, whichever of them a mark or an option names.
cases:
  - name: old-prerequisite
    cites: [9.8/62, 4.10/19, 9.2/8, 4.2/15]
    rule: '`-o` on the prerequisite of a group keeps the whole group from being remade.'
    section: 9.8
    makefile: |
      a b &: in ; @echo made; touch a b
    files:
      a: {age: 20}
      b: {age: 20}
      in: {age: 10}
    steps:
      - args: [-o, in, b]
        expect:
          stdout: |
            make: 'b' is up to date.
      - args: [b]
        expect:
          stdout: |
            made
        writes: [a, b]

  - name: extra-prerequisite-of-another-member
    rule: The `.EXTRA_PREREQS` of any member are made before the recipe of the group.
    basis: quirk
    note: No real makefile gives `.EXTRA_PREREQS` to one member of a group and asks for another.
    since: 4.3
    makefile: |
      b: .EXTRA_PREREQS = tool
      a b &: in ; @echo made; touch a b
      tool: ; @echo tool
    files: {in: {age: 10}}
    args: [a]
    expect:
      stdout: |
        tool
        made
    writes: [a, b]

  - name: default-recipe-is-not-for-a-member
    cites: [4.9/6, 4.10/19, 10.5.3/12, 4.3/2, 4.9/7]
    rule: '`.DEFAULT` makes the prerequisite of a group, and none of its members.'
    since: 4.3
    makefile: |
      all: a b
      a b &: in ; @echo made; touch a b
      .DEFAULT: ; @echo default $@
    expect:
      stdout: |
        default in
        made
    writes: [a, b]

  - name: notintermediate-member
    cites: [4.9/15, 10.4/12, 4.10/20, 4.9/18, 4.2/15, 4.9/25]
    rule: A missing member that `.NOTINTERMEDIATE` names runs the recipe of its group.
    since: 4.4
    makefile: |
      .SECONDARY:
      .NOTINTERMEDIATE: b
      out: a b ; @echo out
      a b &: in ; @echo made; touch a b
    files:
      in: {age: 30}
      a: {age: 20}
      out: {age: 10}
    expect:
      stdout: |
        made
        out
    writes: [a, b]

  - name: notparallel-target
    cites: [4.10/19, 4.9/54, 4.3/2]
    rule: Under `.NOTPARALLEL`, the recipe of a group still runs once.
    makefile: |
      .NOTPARALLEL: all
      all: a b
      a b &: in ; @echo made; touch a b
    files: {in: {age: 10}}
    args: [-j2]
    expect:
      stdout: |
        made
    writes: [a, b]

  - name: shuffle-picks-the-trigger
    basis: quirk
    note: The result rests on which member starts the recipe under `--shuffle`, an option meant to expose such reliance.
    rule: Under `--shuffle=reverse`, the last member starts the recipe of the group.
    since: 4.4
    makefile: |
      all: a b
      a b &: ; @echo for $@; touch a b
    args: [--shuffle=reverse]
    expect:
      stdout: |
        for b
    writes: [a, b]

  - name: ignore-names-one-member
    rule: '`.IGNORE` on one member applies only when that member starts the recipe.'
    basis: quirk
    note: Whether the error counts depends on which member starts the recipe, and no makefile relies on that.
    since: 4.3
    makefile: |
      .IGNORE: a
      a b &: ; @exit 1
    steps:
      - args: [a, b]
        expect:
          stdout: |
            make: 'b' is up to date.
          stderr: |
            make: [Makefile:2: a] Error 1 (ignored)
      - args: [b]
        expect:
          stderr: |
            make: *** [Makefile:2: b] Error 1
          status: 2

  - name: sub-make-runs-once-under-dry-run
    cites: [4.10/19, 5.7.1/14, 5.7.1/15, 9.3/5, 3.2/10, 5.2/7, 5.7.1/2, 4.3/2]
    rule: Under `-n`, the sub-make in the recipe of a group runs once.
    since: 4.3
    makefile: |
      all: a b
      a b &: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo sub
    args: [-n]
    expect:
      stdout: |
        {{make}} -s -f sub.mk
        echo sub

section: 4.10
rule: >-
  The recipe of a group runs once for all of its members, whichever of them a mark or an option names.
basis: observed
cases:
  - name: old-prerequisite
    section: 9.8
    basis: manual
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
    since: 4.3
    basis: manual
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
    since: 4.4.1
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
    basis: manual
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
    since: 4.4.1
    makefile: |
      all: a b
      a b &: ; @echo for $@; touch a b
    args: [--shuffle=reverse]
    expect:
      stdout: |
        for b
    writes: [a, b]

  - name: ignore-names-one-member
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

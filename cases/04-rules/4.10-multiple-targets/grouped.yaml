section: 4.10
rule: One run of the recipe of an `&:` rule updates all its targets.
cases:
  - name: runs-once
    since: 4.3
    makefile: |
      all: a b c ; @echo all
      a b c &: in ; @echo once
    files:
      in: ""
    expect:
      stdout: |
        once
        all

  - name: once-in-parallel
    since: 4.3
    makefile: |
      all: a b ; @echo all
      a b&: ; @echo once
    args: [-j4]
    expect:
      stdout: |
        once
        all

  - name: target-variable-is-the-trigger
    makefile: |
      a b &: ; @echo '$@'
    steps:
      - args: [b]
        expect:
          stdout: |
            b
      - expect:
          stdout: |
            a

  - name: dependents-of-the-other-member-follow
    makefile: |
      all: a user
      user: b ; @echo user
      a b &: in ; touch a b
    files:
      a: {age: 30}
      b: {age: 30}
      user: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        touch a b
        user
    writes: [a, b]

  - name: detached-ampersand-is-a-name
    basis: observed
    makefile: |
      all: a b
      a b & : ; @echo '$@'
    args: [all, "&"]
    expect:
      stdout: |
        a
        b
        &

section: 4.10
rule: One run of the recipe of an `&:` rule updates all its targets.
cases:
  - name: runs-once
    cites: [4.10/17, 4.10/18, 4.10/19, 4.3/2]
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
    cites: [4.10/17, 4.10/18, 4.10/19, 4.3/2]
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
    cites: [4.10/23, 9.2/5, 4.10/19, 9.2/8]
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
    cites: [4.10/19, 4.2/15, 5.2/1, 4.3/2]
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
    basis: quirk
    note: The blank after `&` is a typing slip, and no makefile wants a target named `&`.
    makefile: |
      all: a b
      a b & : ; @echo '$@'
    args: [all, "&"]
    expect:
      stdout: |
        a
        b
        &

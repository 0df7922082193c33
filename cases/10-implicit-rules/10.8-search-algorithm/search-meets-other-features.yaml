section: 10.8
rule: >-
  Implicit rule search weighs mentions, directory search and failed attempts the same way for every
  target.
cases:
  - name: mention-elsewhere-loses-deep-in-a-chain
    since: 4.4
    makefile: |
      %.out: %.mid ; @echo '$@ [$^]'
      %.mid: %.a ; @echo '$@ [$^]'
      %.mid: %.b ; @echo '$@ [$^]'
      other: x.a
    files:
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.mid [x.b]
        x.out [x.mid]
        {{lines}}

  - name: mention-elsewhere-is-the-last-resort-in-a-chain
    basis: observed
    makefile: |
      %.out: %.mid ; @echo '$@ [$^]'
      %.mid: %.a ; @echo '$@ [$^]'
      other: x.a
      .DEFAULT: ; @echo '$@'
    args: [x.out]
    expect:
      stdout: |
        x.a
        x.mid [x.a]
        x.out [x.mid]

  - name: own-order-only-prerequisite-ought-to-exist
    basis: observed
    makefile: |
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
      x.out: | x.a
      .DEFAULT: ; @echo '$@'
    files:
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.a
        x.out [x.a]

  - name: variable-does-not-make-a-file-exist
    since: 4.4
    basis: observed
    makefile: |
      x.a: v = 1
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
    files:
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x.b]

  - name: goal-does-not-make-a-file-exist
    basis: observed
    since: 4.4
    makefile: |
      %.out: %.a ; @echo '$@ [$^]'
      %.out: %.b ; @echo '$@ [$^]'
      .DEFAULT: ; @echo '$@'
    files:
      x.b: ""
    args: [x.out, x.a]
    expect:
      stdout: |
        x.out [x.b]
        x.a

  - name: mentioned-link-is-searched-in-turn
    basis: observed
    makefile: |
      %.out: %.mid ; @echo '$@ [$^]'
      %.mid: %.src ; @echo '$@' && touch $@
      other: x.mid
    files:
      x.src: ""
    args: [x.out]
    expect:
      stdout: |
        x.mid
        x.out [x.mid]
    writes: [x.mid]

  - name: terminal-source-is-remade-for-another-user
    basis: observed
    makefile: |
      %.out:: %.mid ; @echo '$@ [$^]'
      %.mid: %.src ; @echo '$@ [$^]'
    files:
      x.mid: {age: 20}
      x.src: {age: 10}
    args: [x.mid, x.out]
    expect:
      stdout: |
        x.mid [x.src]
        x.out [x.mid]

  - name: terminal-rule-and-directory-search
    makefile: |
      VPATH = d
      %:: %.in ; @echo '$@ [$^]'
    files:
      d/x.in: ""
    args: [x]
    expect:
      stdout: |
        x [d/x.in]

  - name: same-link-in-two-rules
    basis: observed
    makefile: |
      %.out: %.mid %.none ; @echo '$@ [$^]'
      %.out: %.mid ; @echo '$@ [$^]'
      %.mid: %.src ; @echo '$@ [$^]'
    files:
      x.src: ""
    args: [x.out]
    expect:
      stdout: |
        x.mid [x.src]
        x.out [x.mid]

  - name: link-listed-twice
    basis: observed
    makefile: |
      %.out: %.mid %.mid ; @echo '[$+]'
      %.mid: %.src ; @echo '$@'
    files:
      x.src: ""
    args: [x.out]
    expect:
      stdout: |
        x.mid
        [x.mid x.mid]

  - name: cancelled-rule-with-two-targets
    basis: observed
    makefile: |
      %.a %.b: %.src ; @echo pair
      %.a %.b: %.src
      .DEFAULT: ; @echo default
    files:
      x.src: ""
    args: [x.a]
    expect:
      stdout: |
        pair

section: 10.8
rule: >-
  Implicit rule search weighs mentions, directory search and failed attempts the same way for every
  target.
cases:
  - name: mention-elsewhere-loses-deep-in-a-chain
    cites: [10.8/3, 10.8/16, 10.8/17, 10.8/23, 10.5.3/12, 10.5.3/26, 9.2/8]
    rule: Inside a chain, a source that exists wins over one that only another target mentions.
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
    cites: [10.8/23, 10.8/25, 10.8/27, 10.5.3/12, 10.5.3/26, 9.2/8, 10.5.1/8]
    since: 3.82
    rule: As a last try, a chain may start at a file that only another target mentions.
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
    cites: [10.8/16, 10.8/17, 10.8/27, 4.3/10, 10.5.3/12, 10.5.3/26, 9.2/8, 4.3/7]
    rule: An order-only prerequisite of the target ought to exist, like a normal one.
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
    basis: quirk
    note: The manual does not say whether a target-specific value mentions the file, and no makefile relies on it.
    rule: A target-specific value does not make a file count as existing.
    since: 4.4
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
    cites: [10.8/16, 10.8/17, 10.8/27, 10.5.3/12, 10.5.3/26, 9.2/8, 9.2/9]
    rule: A later goal does not count as an existing source.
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
    cites: [10.8/23, 10.8/24, 10.4/20, 10.5.3/12, 10.5.3/26, 9.2/8, 10.1/20]
    rule: A link of a chain that another target mentions is made and kept.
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
    cites: [10.1/6, 10.8/17, 9.2/8, 9.2/9, 4.2/15, 10.5.3/12, 10.5.3/26]
    rule: The source of a terminal rule is still remade when it is a goal.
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
    cites: [4.5.5/1, 4.5.5/5, 10.5.5/12, 10.5.3/12, 10.5.3/26, 9.2/8, 10.5.1/8, 4.5.1/3]
    rule: Directory search finds the source of a terminal rule.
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
    cites: [10.8/19, 10.8/23, 10.8/24, 10.5.3/12, 10.5.3/26, 9.2/8]
    rule: A link that a rejected rule would have used can serve the next rule.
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
    cites: [10.8/24, 10.5.3/28, 10.5.3/31, 10.5.3/12, 9.2/8, 6.11/17]
    rule: A link that a rule lists twice is made once.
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
    cites: [10.5.6/4, 10.7/22, 10.8/27, 9.2/8, 10.5.1/8]
    rule: A pattern rule with two targets is canceled by the same rule without a recipe.
    erratum: several-targets-replace-wrongly
    note: In the manual a pattern rule without a recipe removes the rule with the same targets and prerequisites. GNU make keeps that rule if it has two targets.
    makefile: |
      %.a %.b: %.src ; @echo pair
      %.a %.b: %.src
      .DEFAULT: ; @echo default
    files:
      x.src: ""
    args: [x.a]
    expect: {stdout: "default\n"}
    gnu: {stdout: "pair\n"}

section: 10.8
rule: One search for an implicit rule does not change what the next one finds.
cases:
  - name: rule-is-free-again
    cites: [10.4/31, 10.8/23, 10.8/24, 10.5.3/12, 9.2/8, 9.2/9]
    rule: A rule that one chain has used can serve the next chain.
    makefile: |
      %.out: %.mid ; @echo $@
      %.mid: %.src ; @echo $@
    files:
      a.src: {age: 10}
      b.src: {age: 10}
    args: [a.out, b.out]
    expect:
      stdout: |
        a.mid
        a.out
        b.mid
        b.out
  - name: failed-search-frees-its-rules
    cites: [10.8/23, 10.8/24, 10.8/27, 10.5.3/12, 9.2/8, 9.2/9]
    rule: Rules that a failed search has tried still serve the next target.
    makefile: |
      %.out: %.mid ; @echo $@
      %.mid: %.src ; @echo $@
      .DEFAULT: ; @echo default $@
    files:
      b.src: {age: 10}
    args: [a.out, b.out]
    expect:
      stdout: |
        default a.out
        b.mid
        b.out
  - name: same-name-in-two-directories
    cites: [10.8/6, 10.8/14, 10.8/17, 10.5.3/18, 9.2/8, 9.2/9]
    rule: The same name in two directories may get different rules.
    makefile: |
      %.out: %.a ; @echo $<
      %.out: %.b ; @echo $<
    files:
      x/n.b: {age: 10}
      y/n.a: {age: 10}
    args: [x/n.out, y/n.out]
    expect:
      stdout: |
        x/n.b
        y/n.a
  - name: prerequisites-do-not-pile-up
    cites: [10.1/8, 10.8/32, 10.5.3/26, 8.2/39, 9.2/8, 9.2/9, 10.5.1/8]
    rule: The explicit prerequisites of one target do not stay with the pattern rule.
    makefile: |
      %.out: %.in ; @echo $(sort $^)
      a.out: extra
    files:
      a.in: {age: 10}
      b.in: {age: 10}
      extra: {age: 10}
    args: [a.out, b.out]
    expect:
      stdout: |
        a.in extra
        b.in
  - name: second-expansion-for-each-stem
    cites: [3.9/39, 3.9/40, 10.8/17, 10.5.3/12, 10.5.3/26, 9.2/8, 9.2/9, 3.9/37, 3.9/4, 6.3.2/18]
    rule: A pattern rule is expanded again for each target.
    makefile: |
      .SECONDEXPANSION:
      a_parts = one
      b_parts = two
      %.out: $$($$*_parts) ; @echo $@ $^
    files:
      one: {age: 10}
      two: {age: 10}
    args: [a.out, b.out]
    expect:
      stdout: |
        a.out one
        b.out two
  - name: library-with-a-rule
    basis: quirk
    note: No real makefile combines a rule for `-lNAME` itself with the deferred list of a pattern rule.
    rule: A `-lNAME` from the second expansion of a pattern rule may have a rule of its own.
    makefile: |
      .SECONDEXPANSION:
      libs = -lown
      %.out: $$(libs) ; @echo $@
      -lown: ; @echo library
    args: [n.out]
    expect:
      stdout: |
        library
        n.out
  - name: source-made-before-a-restart
    cites: [3.5/6, 10.8/17, 10.5.3/12, 10.5.3/18, 9.2/8, 3.3/1, 3.3/22, 3.5/5]
    rule: After a restart, the search finds a source that the recipe of a makefile wrote.
    makefile: |
      include gen.mk
      gen.mk: ; @touch $@ n.in
      %.out: %.in ; @echo $<
    args: [n.out]
    expect:
      stdout: |
        n.in
    writes: [gen.mk, n.in]
  - name: whole-name-before-the-member
    cites: [10.8/5, 10.5.3/15, 9.2/8, 9.2/9, 10.5.1/8]
    rule: A rule that matches the whole name of an archive member is preferred to one for `(MEMBER)`.
    makefile: |
      (%): ; @echo member $%
      box.a(%): ; @echo whole $%
    args: ["box.a(m)", "other.a(m)"]
    expect:
      stdout: |
        whole m
        member m

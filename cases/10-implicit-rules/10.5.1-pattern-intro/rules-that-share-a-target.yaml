section: 10.5.1
rule: A pattern rule makes all its targets in one run, also in chains and beside other such rules.
cases:
  - name: parallel
    cites: [10.5.1/19, 10.8/31, 9.8/46, 10.5.3/34, 10.5.1/8]
    rule: Two pattern rules that share a target both run under `-j`.
    makefile: |
      all: n.a n.b ; @echo all
      %.a %.shared: %.one ; @touch $*.a $*.shared; echo one
      %.b %.shared: %.two ; @touch $*.b $*.shared; echo two
    files:
      n.one: {age: 10}
      n.two: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        one
        two
        all
      any_order: true
    writes: [n.a, n.b, n.shared]
  - name: parallel-with-the-shared-target
    rule: The shared target may be asked for too, and no recipe runs twice.
    basis: observed
    makefile: |
      all: n.a n.b n.shared ; @echo all
      %.a %.shared: %.one ; @touch $*.a $*.shared; echo one
      %.b %.shared: %.two ; @touch $*.b $*.shared; echo two
    files:
      n.one: {age: 10}
      n.two: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        one
        two
        all
      any_order: true
    writes: [n.a, n.b, n.shared]
  - name: unnamed-target-is-deleted
    basis: quirk
    note: The manual does not say whether a file that was made along with another is intermediate, and no makefile relies on the deletion.
    since: 4.4
    rule: A target that only a later chain needs is intermediate, although it was made along with a named one.
    makefile: |
      all: n.head n.out
      %.out: %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
    files:
      n.spec: {age: 10}
    args: [-s]
    expect:
      files: {n.out: "", n.head: ""}
      absent: [n.code]
  - name: named-target-comes-first
    cites: [10.4/15, 10.4/17, 10.4/20, 10.5.3/12, 10.5.3/34, 10.5.1/8, 9.2/8, 10.4/6, 10.4/7]
    since: 4.4
    rule: Of two targets that a pattern rule needs, the one that it names without `%` is kept and the other is deleted.
    makefile: |
      %.out: n.head %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
    files:
      n.spec: {age: 10}
    args: [n.out]
    expect:
      stdout: |
        rm {{any}}n.code
      files: {n.out: "", n.head: ""}
      absent: [n.code]
  - name: targets-of-two-chains
    basis: quirk
    note: The second file exists by the time make searches for the second goal, so the manual does not make it intermediate, and no makefile relies on its deletion.
    since: 4.4
    rule: Two targets that two different chains need are both deleted.
    makefile: |
      %.out: %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
      %.doc: %.head ; @touch $@
    files:
      n.spec: {age: 10}
    args: [n.out, n.doc]
    expect:
      stdout: |
        rm {{any}}
        {{lines}}
      files: {n.out: "", n.doc: ""}
      absent: [n.code, n.head]
  - name: marked-target-is-deleted
    basis: quirk
    note: The manual does not say whether a file that was made along with another is intermediate, and no makefile relies on the deletion.
    rule: A target under `.INTERMEDIATE` is deleted even if it was made only along with another.
    makefile: |
      .INTERMEDIATE: n.head
      %.out: %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
    files:
      n.spec: {age: 10}
    args: [-s, n.code]
    expect:
      files: {n.code: ""}
      absent: [n.head]
  - name: unneeded-target-stays
    rule: A target that nothing needs is kept when the other is deleted as intermediate.
    basis: observed
    makefile: |
      %.out: %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
    files:
      n.spec: {age: 10}
    args: [-s, n.out]
    expect:
      files: {n.out: "", n.head: ""}
      absent: [n.code]
  - name: unnamed-target-of-a-goal-stays
    rule: When one target is the goal, the other is kept.
    basis: observed
    makefile: |
      %.out: %.code ; @touch $@
      %.code %.head: %.spec ; @touch $*.code $*.head
    files:
      n.spec: {age: 10}
    args: [n.code]
    expect:
      files: {n.code: "", n.head: ""}
  - name: dependent-of-the-other-waits
    cites: [10.5.2/9, 4.3/2, 10.5.3/34, 10.5.1/8, 5.4/3, 10.5.1/19, 10.8/31]
    rule: Under `-j`, what depends on either target waits for the one run of the recipe.
    makefile: |
      all: left right
      left: n.code ; @cat n.code
      right: n.head ; @cat n.head
      %.code %.head: %.spec
      	@true
      	@true
      	@echo text >>$*.code; echo text >>$*.head
    files:
      n.spec: {age: 10}
    args: [-j3]
    expect:
      stdout: |
        text
        text
    writes: [n.code, n.head]
  - name: targets-in-two-directories
    cites: [10.5.1/19, 10.8/30, 10.8/31, 10.5.3/34, 9.8/85, 9.2/8, 9.2/9, 10.5.1/8]
    rule: The targets may lie in different directories.
    makefile: |
      src/%.code inc/%.head: %.spec ; @echo $*; touch src/$*.code inc/$*.head
    files:
      n.spec: {age: 10}
      src: {dir: true}
      inc: {dir: true}
    args: [-s, inc/n.head, src/n.code]
    expect:
      stdout: |
        n
    writes: [src/n.code, inc/n.head]

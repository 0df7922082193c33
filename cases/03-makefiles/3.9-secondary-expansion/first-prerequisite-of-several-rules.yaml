section: 3.9
rule: In a deferred list, `$$<` is the first prerequisite of the target's first rule.
cases:
  - name: names-a-companion-file
    cites: [3.9/29, 3.9/33, 10.5.3/12, 10.5.1/8, 4.3/2, 3.9/4]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: a.in b.in
      all: c.in
      all: $$<.sum
      %.sum: ; @echo $@
    files: {a.in: "", b.in: "", c.in: ""}
    expect:
      stdout: |
        a.in.sum

  - name: first-rule-is-deferred-too
    cites: [3.9/29, 3.9/34, 3.9/35, 10.5.3/12, 10.5.1/8, 4.3/2, 3.9/4]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: $$(v)
      all: other $$<.sum
      v = a.in b.in
      %.sum: ; @echo $@
    files: {a.in: "", b.in: "", other: ""}
    expect:
      stdout: |
        a.in.sum

  - name: in-the-rule-with-the-recipe
    cites: [3.9/29, 3.9/35, 10.5.3/12, 10.5.1/8, 4.3/2, 3.9/4]
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: a.in
      all: b.in
      all: $$<.sum ; @echo all
      %.sum: ; @echo $@
    files: {a.in: "", b.in: ""}
    expect:
      stdout: |
        a.in.sum
        all

  - name: each-target-of-one-rule-has-its-own
    cites: [3.9/29, 4.10/4, 10.5.3/12, 10.5.1/8, 9.2/9, 4.3/2, 3.9/4]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      one: a.in
      two: b.in
      one two: $$<.sum
      %.sum: ; @echo $@
    files: {a.in: "", b.in: ""}
    args: [one, two]
    expect:
      stdout: |
        a.in.sum
        b.in.sum

  - name: recipe-does-not-keep-the-deferred-values
    cites: [3.9/30, 10.5.3/4, 10.5.3/26, 8.2/39, 8.3/27, 3.9/4]
    rule: The recipe's `$^` is computed afresh, and holds what the second expansion added.
    makefile: |
      .SECONDEXPANSION:
      all: a
      all: $$(addsuffix .sum,$$^) ; @echo $(sort $^)
    files: {a: "", a.sum: ""}
    expect:
      stdout: |
        a a.sum

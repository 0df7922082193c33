section: 3.9
rule: In an explicit rule, `$$<`, `$$^` and `$$+` hold the prerequisites of the target's earlier rules.
cases:
  - name: empty-in-the-first-rule
    cites: [3.9/30, 3.9/32, 8.13/12, 4.3/2, 3.9/4, 8.13/14]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: a $$(info [$$<] [$$^] [$$+])
      a: ; @echo a
    expect:
      stdout: |
        [] [] []
        a

  - name: earlier-rules-accumulate
    cites: [3.9/29, 3.9/30, 3.9/33, 3.9/35, 8.13/12, 4.10/4, 3.9/4, 8.13/14]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: a b a
      all: c $$(info [$$<] [$$^] [$$+])
      all: d $$(info [$$<] [$$^] [$$+])
      a b c d: ; @:
    expect:
      stdout: |
        [a] [a b] [a b a]
        [a] [a b c] [a b a c]

  - name: results-feed-later-rules
    cites: [3.9/30, 3.9/32, 3.9/33, 3.9/34, 8.13/12, 4.10/4, 3.9/4, 3.9/29, 3.9/35]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: a b $$< $$^ $$+
      all: c d $$< $$^ $$+
      all: $$(info [$$<] [$$^] [$$+])
      a b c d: ; @:
    expect:
      stdout: |
        [a] [a b c d] [a b c d a a b a b]

  - name: rule-with-the-recipe-is-last
    cites: [3.9/35, 8.13/12, 4.11/2, 3.9/4]
    erratum: second-expansion-recipe-order
    note: The manual says that the rule with the recipe always has its second expansion last. GNU make expands it first.
    makefile: |
      .SECONDEXPANSION:
      all: $$(info first)
      all: $$(info with the recipe)
      	@echo built
      all: $$(info third)
    expect:
      stdout: |
        first
        third
        with the recipe
        built
    gnu:
      stdout: |
        with the recipe
        first
        third
        built

  - name: later-rules-are-not-seen
    cites: [3.9/30, 8.13/12, 4.10/4, 3.9/4]
    erratum: second-expansion-sees-later-rules
    note: The manual limits `$$^` and `$$+` to the rules that have already appeared. GNU make also lists those of later rules that need no second expansion.
    makefile: |
      .SECONDEXPANSION:
      all: a
      all: $$(info [$$^] [$$+])
      all: b
      a b: ; @:
    expect:
      stdout: |
        [a] [a]
    gnu:
      stdout: |
        [a b] [a b]

  - name: rule-with-the-recipe-sees-later-rules
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: $$(addsuffix .sum,$$^)
      	@echo all
      all: a
      a a.sum: ; @echo $@
    expect:
      stdout: |
        a.sum
        a
        all

  - name: no-stem-and-no-newer-list
    cites: [3.9/36, 10.5.3/12, 4.3/2, 4.10/4, 4.11/2, 3.9/4, 3.9/7]
    makefile: |
      .SECONDEXPANSION:
      all: a
      all: x$$*$$?y
      	@echo all
      a xy: ; @echo $@
    expect:
      stdout: |
        xy
        a
        all
      any_order: true

  - name: no-stem-even-with-a-known-suffix
    cites: [3.9/36, 8.13/12, 3.9/4]
    erratum: second-expansion-explicit-stem
    note: The manual says that `$$*` is empty in the second expansion of an explicit rule. GNU make gives the target without its known suffix, as it does in the recipe.
    rule: In the second expansion of an explicit rule, `$$*` is empty whatever the target's suffix.
    makefile: |
      .SECONDEXPANSION:
      unit.o: $$(info [$$*])
      	@echo built
    expect:
      stdout: |
        []
        built
    gnu:
      stdout: |
        [unit]
        built

section: 3.9
rule: Each pattern rule that matches is expanded a second time during the search, with the stem and the explicit prerequisites.
cases:
  - name: stem-and-target
    cites: [3.9/18, 3.9/37, 3.9/39, 3.9/40, 10.5.3/12, 10.5.3/26, 10.5.1/8, 10.5.3/31, 9.2/9, 6.3.2/3]
    makefile: |
      .SECONDEXPANSION:
      %.out: $$($$*_source) $$@.conf
      	@echo '$@: $^'
      a_source = one
      b_source = two
      one two a.out.conf b.out.conf: ;
    args: [a.out, b.out]
    expect:
      stdout: |
        a.out: one a.out.conf
        b.out: two b.out.conf

  - name: explicit-and-static-prerequisites
    cites: [3.9/40, 3.9/42, 4.12.1/6, 10.5.1/8, 8.13/12, 3.9/4, 3.9/39, 4.11/15, 8.13/14]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      cat: milk
      cat cap: ca%: ma%
      mat: ;
      %at: $$(info [$$<] [$$^] [$$+] [$$*])
      	@echo built
    files:
      milk: ""
    expect:
      stdout: |
        [milk] [milk mat] [milk mat] [c]
        {{lines}}
        built

  - name: result-decides-whether-the-rule-applies
    cites: [3.9/39, 10.5.1/8, 10.5.3/18, 9.2/9, 3.9/37, 3.9/40]
    makefile: |
      .SECONDEXPANSION:
      %.out: $$*.first
      	@echo first $<
      %.out: $$*.second
      	@echo second $<
    files:
      a.second: ""
      b.first: ""
    args: [a.out, b.out]
    expect:
      stdout: |
        second a.second
        first b.first

  - name: rules-that-do-not-match-are-not-expanded
    cites: [3.9/39, 10.5.3/18, 10.5.1/8, 9.2/8, 3.9/37, 3.9/40]
    makefile: |
      .SECONDEXPANSION:
      %.other: $$(error expanded)
      	@echo other
      %.out: $$*.in
      	@echo $<
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        a.in

  - name: in-a-chain
    cites: [3.9/39, 10.8/24, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 8.3/27, 9.2/8, 3.9/37, 3.9/40, 10.4/6, 4.3/2]
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(addsuffix .mid,%)
      	@echo $@ from $<
      %.mid: $$*.in
      	@echo $@ from $<; touch $@
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid from a.in
        a.out from a.mid
        rm {{any}}a.mid

  - name: order-only
    cites: [3.9/16, 3.9/39, 4.3/7, 10.5.3/26, 10.5.3/33, 10.5.3/50, 10.5.1/8, 9.2/8, 3.9/43, 4.3/5, 10.5.4/8, 10.5.3/30]
    makefile: |
      .SECONDEXPANSION:
      %.out: %.in | $$(@D)/stamp
      	@echo '[$^] [$|]'
      sub/stamp: ; @echo stamp
    files:
      sub/a.in: ""
    args: [sub/a.out]
    expect:
      stdout: |
        stamp
        [sub/a.in] [sub/stamp]

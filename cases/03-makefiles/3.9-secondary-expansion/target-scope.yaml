section: 3.9
rule: The second expansion sees the target's name and its variables.
cases:
  - name: computed-name-for-each-target
    cites: [3.9/15, 3.9/21, 3.9/22, 10.5.3/26, 10.5.3/31, 3.9/4, 4.3/2, 4.10/4, 10.5.3/12]
    makefile: |
      .SECONDEXPANSION:
      all: tea soup
      tea soup: $$($$@_needs)
      	@echo '$@: $^'
      tea_needs = water leaves
      soup_needs = water salt
      water leaves salt: ;
    expect:
      stdout: |
        tea: water leaves
        soup: water salt
      any_order: true

  - name: functions-and-substitution-references
    cites: [3.9/22, 3.9/23, 3.9/24, 10.5.3/26, 8.2/5, 10.5.3/31, 3.9/4, 6.3.1/2, 8.2/7, 6.3.2/20]
    makefile: |
      .SECONDEXPANSION:
      book_parts = a.md b.md
      indexes = $($@_parts:.md=.ix)
      book: $$(patsubst %.md,%.pg,$$($$@_parts)) $$(indexes)
      	@echo $^
      a.pg b.pg a.ix b.ix: ;
    expect:
      stdout: |
        a.pg b.pg a.ix b.ix

  - name: directory-and-file-parts
    cites: [3.9/15, 3.9/16, 3.9/17, 3.9/25, 10.5.3/26, 10.5.3/50, 10.5.3/53, 3.9/4, 10.5.3/31]
    makefile: |
      .SECONDEXPANSION:
      out/page: $$(@D)/stamp src/$$(@F)
      	@echo $^
    files:
      out/stamp: ""
      src/page: ""
    expect:
      stdout: |
        out/stamp src/page

  - name: target-and-pattern-specific-values
    note: '6.11 gives these values the scope of automatic variables, which 3.9 extends to the second expansion. Real makefiles rely on it.'
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      a = global
      x.out: $$(a) $$(b)
      	@echo $^
      x.out: a = target
      %.out: b = pattern
      global target pattern: ;
    expect:
      stdout: |
        target pattern

  - name: archive-member
    cites: [3.9/28, 10.5.3/13, 10.5.3/26, 10.5.3/31, 3.9/4, 11.1/2]
    makefile: |
      .SECONDEXPANSION:
      lib.a(unit.o): $$@.list $$%.src
      	@echo $^
      lib.a.list unit.o.src: ;
    expect:
      stdout: |
        lib.a.list unit.o.src

section: 8.10
rule: Text given to `eval` can define explicit and implicit rules.
cases:
  - name: first-rule-is-the-default-goal
    cites: [8.10/3, 9.2/3, 10.5.3/12, 8.10/4]
    makefile: |
      $(eval first: ; @echo $$@)
      second: ; @echo wrong
    expect:
      stdout: |
        first

  - name: template
    cites: [8.10/1, 8.10/3, 8.10/5, 8.10/10, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 10.5.3/12, 10.5.3/26, 6.6/3, 6.8/4, 4.3/2, 4.7/1, 10.5.3/31, 6.6/6, 8.10/4]
    makefile: |
      define copy
      $1.out: $$($1_from)
      	@echo $$@ from $$^
      made += $1.out
      endef
      a_from = x
      b_from = x y
      all: a.out b.out
      	@echo $(made)
      $(foreach n,a b,$(eval $(call copy,$n)))
      x y:
    expect:
      stdout: |
        a.out from x
        b.out from x y
        a.out b.out
      any_order: true

  - name: pattern-rule
    cites: [8.10/2, 8.10/3, 10.5.3/34, 10.5.1/8, 9.2/2, 8.10/4]
    makefile: |
      all: a.gen
      $(eval %.gen: ; @echo stem $$*)
    expect:
      stdout: |
        stem a

  - name: adds-prerequisites
    cites: [8.10/2, 8.10/3, 10.5.3/26, 4.11/2, 4.3/2, 8.10/4]
    makefile: |
      all: ; @echo $^
      $(eval all: a)
      a: ; @echo made a
    expect:
      stdout: |
        made a
        a

  - name: foreach-joins-templates-with-a-space
    cites: [8.10/2, 8.6/9, 6.8/8, 8.8/4, 8.8/8, 6.5/2, 6.5/12, 8.10/4]
    makefile: |
      define set
      $1 = one
      endef
      $(eval $(foreach n,a b,$(call set,$n)))
      all:
      	@echo '[$(a)|$(b)]'
    expect:
      stdout: |
        [one b = one|]

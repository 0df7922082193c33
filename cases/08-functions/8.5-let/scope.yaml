section: 8.5
rule: A binding made by `let` lasts only for its text and leaves an outer variable as it was.
since: 4.4
cases:
  - name: outer-value-returns
    cites: [8.5/1, 8.5/2, 8.5/20, 6.11/2, 10.5.3/12, 6.11/4, 8.5/6, 8.5/11]
    makefile: |
      all: a = outer for $@
      all:
      	@echo '[$(let a,inner,$(a)) $(a)]'
    expect:
      stdout: |
        [inner outer for all]

  - name: undefined-afterwards
    cites: [8.5/2, 8.5/19, 8.11/8, 8.5/6, 8.5/11, 6.2.2/4]
    makefile: |
      x := $(let a,1,$(a))
      all:
      	@echo '[$(x) $(origin a)]'
    expect:
      stdout: |
        [1 undefined]

  - name: nested
    cites: [8.5/2, 8.5/6, 8.5/11]
    makefile: |
      all:
      	@echo '[$(let a b,1 2,$(let a,3,$(a)$(b)) $(a)$(b))]'
    expect:
      stdout: |
        [32 12]

  - name: hides-a-command-line-variable
    cites: [8.5/2, 9.5/1, 8.5/6, 8.5/11]
    makefile: |
      all:
      	@echo '[$(let a,inner,$(a)) $(a)]'
    args: [a=outer]
    expect:
      stdout: |
        [inner outer]

  - name: recursion
    cites: [8.5/2, 8.5/9, 8.5/12, 8.8/22, 8.4/8, 8.4/9, 8.8/4, 8.8/8, 8.5/8, 8.4/10]
    makefile: |
      pairs = $(let k v more,$1,$(k)=$(v)$(if $(more),;$(call pairs,$(more)))/$(k))
      all:
      	@echo '[$(call pairs,a 1 b 2)]'
    expect:
      stdout: |
        [a=1;b=2/b/a]

  - name: peels-a-list-one-word-at-a-time
    cites: [8.5/13, 8.5/14, 8.5/15, 8.5/16, 8.4/8, 8.4/9, 8.8/4, 8.8/8, 8.5/2, 8.5/6, 8.5/8, 8.4/10, 8.8/22]
    makefile: |
      nest = $(let head tail,$1,$(head)$(if $(tail),<$(call nest,$(tail))>)$(head))
      all:
      	@echo '$(call nest,x y z)'
    expect:
      stdout: |
        x<y<zz>y>x

  - name: recursion-ends-at-an-empty-rest
    cites: [8.5/8, 8.5/17, 8.5/18, 8.4/8, 8.4/9, 8.8/4, 8.8/8, 8.5/2, 8.5/6, 8.8/22]
    makefile: |
      last = $(let head tail,$1,$(if $(tail),$(call last,$(tail)),$(head)))
      tail = outer
      all:
      	@echo '$(call last,x y z) $(call last,w) $(tail)'
    expect:
      stdout: |
        z w outer

  - name: seen-by-eval-but-not-by-its-recipe
    cites: [8.5/2, 8.10/5, 3.7/20, 8.2/2, 8.6/6, 8.6/9, 10.5.3/12, 9.2/9, 8.5/6, 8.5/11, 6.5/12, 8.10/4]
    makefile: |
      $(foreach p,a:1 b:2,$(let t n,$(subst :, ,$p),$(eval $t: ; @echo $$@ $n '[$$n]')))
    args: [a, b]
    expect:
      stdout: |
        a 1 []
        b 2 []

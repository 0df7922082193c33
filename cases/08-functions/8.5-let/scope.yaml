section: 8.5
rule: A binding made by `let` lasts only for its text and leaves an outer variable as it was.
since: 4.4
cases:
  - name: outer-value-returns
    makefile: |
      a = outer
      all:
      	@echo '[$(let a,inner,$(a)) $(a)]'
    expect:
      stdout: |
        [inner outer]

  - name: undefined-afterwards
    makefile: |
      x := $(let a,1,$(a))
      all:
      	@echo '[$(x) $(origin a)]'
    expect:
      stdout: |
        [1 undefined]

  - name: nested
    makefile: |
      all:
      	@echo '[$(let a b,1 2,$(let a,3,$(a)$(b)) $(a)$(b))]'
    expect:
      stdout: |
        [32 12]

  - name: hides-a-command-line-variable
    makefile: |
      all:
      	@echo '[$(let a,inner,$(a)) $(a)]'
    args: [a=outer]
    expect:
      stdout: |
        [inner outer]

  - name: recursion
    makefile: |
      pairs = $(let k v more,$1,$(k)=$(v)$(if $(more),;$(call pairs,$(more)))/$(k))
      all:
      	@echo '[$(call pairs,a 1 b 2)]'
    expect:
      stdout: |
        [a=1;b=2/b/a]

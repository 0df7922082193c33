section: 8.8
rule: When the name given to `call` is that of a built-in function, that function runs.
cases:
  - name: by-name
    makefile: |
      all:
      	@echo '[$(call subst,a,o,cat)]'
    expect:
      stdout: |
        [cot]

  - name: beats-a-variable
    makefile: |
      sort = wrong
      all:
      	@echo '[$(call sort,b a)]'
    expect:
      stdout: |
        [a b]

  - name: computed-name
    makefile: |
      each = $(foreach f,$1,$(call $f,$2))
      all:
      	@echo '[$(call each,dir notdir suffix,d/a.x)]'
    expect:
      stdout: |
        [d/ a.x .x]

  - name: if-loses-its-laziness
    makefile: |
      all:
      	@echo '[$(call if,x,yes,$(info else))]'
    expect:
      stdout: |
        else
        [yes]

  - name: foreach-text-is-expanded-too-soon
    makefile: |
      w = outer
      all:
      	@echo '[$(call foreach,w,a b,$w)]'
    expect:
      stdout: |
        [outer outer]

  - name: foreach-expands-the-text-again
    basis: observed
    makefile: |
      all:
      	@echo '[$(call foreach,w,a b,<$$w>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: spare-parameters-are-dropped
    basis: observed
    makefile: |
      all:
      	@echo '[$(call subst,a,o,cat,hat)]'
    expect:
      stdout: |
        [cot]

  - name: call-itself
    makefile: |
      f = <$1>
      all:
      	@echo '[$(call call,f,a)]'
    expect:
      stdout: |
        [<a>]

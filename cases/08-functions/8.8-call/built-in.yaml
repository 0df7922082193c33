section: 8.8
rule: When the name given to `call` is that of a built-in function, that function runs.
cases:
  - name: by-name
    cites: [8.8/13, 8.2/2]
    makefile: |
      all:
      	@echo '[$(call subst,a,o,cat)]'
    expect:
      stdout: |
        [cot]

  - name: beats-a-variable
    cites: [8.8/13, 8.2/39]
    makefile: |
      sort = wrong
      all:
      	@echo '[$(call sort,b a)]'
    expect:
      stdout: |
        [a b]

  - name: computed-name
    cites: [8.8/12, 8.8/13, 8.8/23, 8.8/24, 8.6/6, 8.6/9, 8.3/7, 8.3/10, 8.3/17, 8.8/4, 8.8/8]
    makefile: |
      each = $(foreach f,$1,$(call $f,$2))
      all:
      	@echo '[$(call each,dir notdir suffix,d/a.x)]'
    expect:
      stdout: |
        [d/ a.x .x]

  - name: if-loses-its-laziness
    cites: [8.8/13, 8.8/14, 8.8/15, 8.13/12, 8.4/8, 8.13/14]
    makefile: |
      all:
      	@echo '[$(call if,x,yes,$(info else))]'
    expect:
      stdout: |
        else
        [yes]

  - name: foreach-text-is-expanded-too-soon
    cites: [8.8/13, 8.8/14, 8.8/15, 8.6/8, 8.6/9, 8.6/6]
    makefile: |
      w = outer
      all:
      	@echo '[$(call foreach,w,a b,$w)]'
    expect:
      stdout: |
        [outer outer]

  - name: foreach-expands-the-text-again
    basis: quirk
    note: GNU make expands the text a second time when `foreach` is reached through `call`, and no real makefile calls it so.
    makefile: |
      all:
      	@echo '[$(call foreach,w,a b,<$$w>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: spare-parameters-are-dropped
    basis: quirk
    note: The manual does not say what a built-in function does with too many parameters, and no makefile passes them.
    makefile: |
      all:
      	@echo '[$(call subst,a,o,cat,hat)]'
    expect:
      stdout: |
        [cot]

  - name: call-itself
    cites: [8.8/13, 8.8/4, 8.8/8]
    makefile: |
      f = <$1>
      all:
      	@echo '[$(call call,f,a)]'
    expect:
      stdout: |
        [<a>]

section: 8.10
rule: >-
  `eval` reads its expanded argument as makefile text, which can set variables.
cases:
  - name: each-flavor
    cites: [8.10/3, 8.10/5, 3.7/11, 8.10/4]
    makefile: |
      a = early
      $(eval r = $$(a))
      $(eval s := $$(a))
      a = late
      all:
      	@echo '[$(r) $(s)]'
    expect:
      stdout: |
        [late early]

  - name: commas-and-comments
    basis: observed
    makefile: |
      $(eval v = a,b,c)
      hash = \#
      $(eval w = kept$(hash) dropped)
      all:
      	@echo '[$(v) $(w)]'
    expect:
      stdout: |
        [a,b,c kept]

  - name: takes-effect-within-the-line
    cites: [8.10/3, 6/5, 8.10/4]
    makefile: |
      v = old
      all:
      	@echo '[$(v) $(eval v = new)$(v)]'
    expect:
      stdout: |
        [old new]

  - name: command-line-still-wins
    cites: [8.10/2, 6.7/1, 6.7/2, 8.10/4]
    makefile: |
      $(eval a = file)
      $(eval override b = file)
      all:
      	@echo '[$(a) $(b)]'
    args: [a=user, b=user]
    expect:
      stdout: |
        [user file]

  - name: target-specific
    cites: [8.10/2, 8.10/5, 6.11/6, 8.6/6, 8.6/9, 9.2/9, 6.11/4, 6.11/5, 6.2.2/4, 8.10/4]
    makefile: |
      $(foreach t,a b,$(eval $t: v := $$t.local))
      v = global
      a b c:
      	@echo '[$(v)]'
    args: [a, b, c]
    expect:
      stdout: |
        [a.local]
        [b.local]
        [global]

  - name: variable-redefines-itself
    basis: observed
    makefile: |
      once = $(eval once := $(info computed)value)$(once)
      all:
      	@echo '[$(once) $(once)]'
    expect:
      stdout: |
        computed
        [value value]

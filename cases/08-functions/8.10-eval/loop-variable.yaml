section: 8.10
rule: An assignment made by `eval` is global, even while a temporary variable of that name hides it.
basis: observed
cases:
  - name: inside-foreach
    makefile: |
      x := $(foreach w,a,$(eval w = global)$w)
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a global]

  - name: inside-let
    since: 4.4
    makefile: |
      x := $(let w,a,$(eval w = global)$w)
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a global]

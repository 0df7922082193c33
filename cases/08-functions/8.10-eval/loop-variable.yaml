section: 8.10
rule: An assignment made by `eval` is global, even while a temporary variable of that name hides it.
basis: quirk
cases:
  - name: inside-foreach
    note: GNU make assigns a hidden global variable and not the temporary one, which no makefile does on purpose.
    makefile: |
      x := $(foreach w,a,$(eval w = global)$w)
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a global]

  - name: inside-let
    note: GNU make assigns a hidden global variable and not the temporary one, which no makefile does on purpose.
    since: 4.4
    makefile: |
      x := $(let w,a,$(eval w = global)$w)
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a global]

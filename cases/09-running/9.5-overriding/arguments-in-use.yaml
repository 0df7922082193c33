section: 9.5
rule: A variable that an argument sets has that value wherever the makefile uses it.
cases:
  - name: flags-of-every-compilation
    cites: [9.5/5, 9.5/7, 9.5/8, 10.5.3/12, 9.2/8, 9.2/9]
    rule: An argument replaces the flags in every recipe that uses them.
    makefile: |
      CFLAGS = -one
      a b: ; @echo compile $(CFLAGS) $@
    args: ["CFLAGS=-two -three", a, b]
    expect:
      stdout: |
        compile -two -three a
        compile -two -three b
  - name: flavors
    cites: [9.5/12, 9.5/13, 9.5/14, 8.12/7, 8.12/9, 8.12/10]
    rule: '`=` makes a recursive variable, and `:=` and `::=` make simple ones.'
    makefile: |
      all: ; @echo $(flavor a) $(flavor b) $(flavor c) $(a)$(b)$(c)
    args: [a=1, "b:=2", "c::=3"]
    expect:
      stdout: |
        recursive simple simple 123
  - name: steers-a-conditional
    cites: [9.5/2, 9.5/11, 3.7/16, 7.2/12]
    rule: An argument decides a conditional although the makefile assigns the variable first.
    makefile: |
      mode = slow
      ifeq ($(mode),fast)
      flags = -O
      endif
      all: ; @echo $(mode) $(flags)
    args: [mode=fast]
    expect:
      stdout: |
        fast -O
  - name: survives-a-restart
    cites: [9.5/1, 9.5/2, 3.5/6, 10.5.3/12, 9.5/13, 3.3/1, 3.3/22, 3.5/5, 6.2.1/3]
    rule: A value with blanks, a `$` and a `#` is the same after a restart.
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
      include gen.mk
      gen.mk: ; @touch $@
    args: ["v=a  $$b#c"]
    expect:
      stdout: |
        [a  $b#c]
    writes: [gen.mk]
  - name: value-with-a-colon
    rule: A colon or semicolon after the `=` is part of the value.
    cites: [9.5/1, 9.2/10]
    makefile: |
      all: ; @echo '[$(v)]'
    args: ["v=a:b;c:=d"]
    expect:
      stdout: |
        [a:b;c:=d]

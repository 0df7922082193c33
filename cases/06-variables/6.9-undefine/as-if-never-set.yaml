section: 6.9
rule: "`undefine` makes a variable look as if it had never been set."
since: 3.82
cases:
  - name: value-is-gone
    cites: [6.9/2, 6.9/4, 6.2.2/4, 6.5/12]
    makefile: |
      a = 1
      b := 2
      copy := $(a)
      undefine a
      undefine b
      all:
      	@echo '[$(a)] [$(b)] [$(copy)]'
    expect:
      stdout: |
        [] [] [1]
  - name: origin-and-flavor
    cites: [6.9/3, 6.9/4, 6.9/5, 6.9/6, 8.11/8, 8.11/13, 8.12/8, 8.12/10, 6.5/1]
    makefile: |
      gone := 1
      blank :=
      undefine gone
      all:
      	@echo '$(origin gone) $(flavor gone) $(origin blank) $(flavor blank)'
    expect:
      stdout: |
        undefined undefined file simple
  - name: conditional-assignment-works-again
    cites: [6.9/4, 6.2.4/2]
    makefile: |
      v = old
      undefine v
      v ?= new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [new]
  - name: append-forgets-the-flavor
    cites: [6.9/4, 6.6/6, 6.5/1]
    makefile: |
      v := old
      undefine v
      v += $(late)
      late = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [new]
  - name: unknown-variable-is-fine
    cites: [6.9/4]
    makefile: |
      undefine never
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok

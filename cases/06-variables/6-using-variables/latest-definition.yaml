section: 6
rule: A reference yields the definition that is the most recent one at the moment of expansion.
cases:
  - name: each-use-sees-its-own-moment
    makefile: |
      view = <$(v)>
      v = 1
      a := $(view)
      v = 2
      b := $(view)
      v = 3
      all:
      	@echo '[$(a)] [$(b)] [$(view)]'
    expect:
      stdout: |
        [<1>] [<2>] [<3>]
  - name: recipe-sees-the-end-of-the-makefile
    makefile: |
      v = before
      all:
      	@echo '[$(v)]'
      v = after
    expect:
      stdout: |
        [after]
  - name: scope-is-dynamic
    makefile: |
      view = <$(v)>
      v = global
      all:
      	@echo '$(foreach v,local,$(view)) $(view)'
    expect:
      stdout: |
        <local> <global>

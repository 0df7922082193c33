section: 6
rule: A reference yields the definition that is the most recent one at the moment of expansion.
cases:
  - name: each-use-sees-its-own-moment
    cites: [6/5, 6.2.1/3, 6.2.2/6]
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
    cites: [6/4, 6/5, 5.1.2/2]
    makefile: |
      v = before
      all:
      	@echo '[$(v)]'
      v = after
    expect:
      stdout: |
        [after]
  - name: scope-is-dynamic
    cites: [6/5, 6/6, 8.6/6, 8.6/17, 6.2.1/3]
    makefile: |
      view = <$(v)>
      v = global
      all:
      	@echo '$(foreach v,local,$(view)) $(view)'
    expect:
      stdout: |
        <local> <global>

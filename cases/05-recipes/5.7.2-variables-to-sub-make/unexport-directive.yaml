section: 5.7.2
rule: >-
  `unexport` keeps the named variables out of the environment of recipes.
cases:
  - name: inherited-variables
    cites: [5.7.2/17, 5.7.2/18, 6.10/2, 6.10/10]
    makefile: |
      names = a b
      unexport $(names)
      all:
      	@echo "$(a) $${a-unset} $${b-unset} $$c"
    env: {a: 1, b: 2, c: 3}
    expect:
      stdout: |
        1 unset unset 3
  - name: last-directive-wins
    basis: observed
    makefile: |
      export a = 1
      unexport a b
      export b = 2
      a = 3
      all:
      	@echo "$${a-unset} $${b-unset}"
    expect:
      stdout: |
        unset 2
  - name: argument-still-travels-in-makeflags
    cites: [5.7.2/12, 5.7.2/17, 5.7.3/11, 5.7.2/10, 5.7.1/2, 9.2/8, 9.5/1]
    makefile: |
      unexport v
      all:
      	@echo "$${v-unset}"
      	@$(MAKE) inner
      inner:
      	@echo $(v)
    args: [-s, v=given]
    expect:
      stdout: |
        unset
        given
  - name: with-an-assignment
    basis: observed
    since: 4.4
    makefile: |
      unexport a = file
      all:
      	@echo "$(a) $${a-unset}"
    env: {a: inherited}
    expect:
      stdout: |
        file unset

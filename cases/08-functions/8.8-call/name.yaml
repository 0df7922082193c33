section: 8.8
rule: The first argument of `call` is the name of a variable, which `$(0)` then holds.
cases:
  - name: zero
    makefile: |
      f = $0:$1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [f:a]

  - name: computed
    makefile: |
      which = up
      go_up = $0 $1
      all:
      	@echo '[$(call go_$(which),2)]'
    expect:
      stdout: |
        [go_up 2]

  - name: undefined-or-empty
    basis: observed
    makefile: |
      all:
      	@echo '[$(call nothing,a)$(call ,a)]'
    expect:
      stdout: |
        []

  - name: simple-variable-is-not-expanded-again
    makefile: |
      f := <$1> $$1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [<> $1]

  - name: target-specific-definition
    makefile: |
      f = global $1
      all: f = local $1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [local a]

  - name: appended-definition
    makefile: |
      f = one $1
      all: f += two $1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [one a two a]

  - name: blanks-around-the-name
    basis: observed
    makefile: |
      f = <$0>
      all:
      	@echo '[$(call f ,a)]'
      	@echo '[$(call $(none) f,a)]'
    expect:
      stdout: |
        [<f>]
        [< f>]

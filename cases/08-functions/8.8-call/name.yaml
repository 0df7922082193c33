section: 8.8
rule: The first argument of `call` is the name of a variable, which `$(0)` then holds.
cases:
  - name: zero
    cites: [8.8/5, 8.8/10, 8.8/4, 8.8/8]
    makefile: |
      f = $0:$1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [f:a]

  - name: computed
    cites: [8.8/5, 8.8/12, 8.8/4, 8.8/8]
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
    cites: [8.8/8, 6.2.2/5, 6.5/12, 8.8/4]
    makefile: |
      f := <$1> $$1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [<> $1]

  - name: target-specific-definition
    cites: [8.8/8, 6.11/4, 8.8/4]
    makefile: |
      f = global $1
      all: f = local $1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [local a]

  - name: appended-definition
    basis: observed
    makefile: |
      f = one $1
      all: f += two $1
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [one a two a]

  - name: blanks-around-the-name
    basis: quirk
    note: GNU make leaves a leading blank in `$(0)` but not a trailing one, and no makefile depends on that.
    makefile: |
      f = <$0>
      all:
      	@echo '[$(call f ,a)]'
      	@echo '[$(call $(none) f,a)]'
    expect:
      stdout: |
        [<f>]
        [< f>]

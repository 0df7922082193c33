section: 8.8
rule: Each nested `call` has its own parameters, which mask those of the calls around it.
cases:
  - name: outer-values-return
    cites: [8.8/5, 8.8/21, 8.8/22, 8.8/4, 8.8/8]
    makefile: |
      inner = <$0 $1>
      outer = $(call inner,x) $0 $1
      all:
      	@echo '[$(call outer,a)]'
    expect:
      stdout: |
        [<inner x> outer a]

  - name: swapped
    cites: [8.8/14, 8.8/17, 8.8/18, 8.8/22, 8.8/4, 8.8/8]
    makefile: |
      inner = $1$2
      outer = $(call inner,$2,$1)
      all:
      	@echo '[$(call outer,a,b)]'
    expect:
      stdout: |
        [ba]

  - name: missing-parameter-is-not-inherited
    basis: observed
    makefile: |
      inner = <$1|$2|$3>
      outer = $(call inner,x)
      all:
      	@echo '[$(call outer,a,b,c)]'
    expect:
      stdout: |
        [<x||>]

  - name: recursion
    cites: [8.8/21, 8.8/22, 8.4/11, 8.2/47, 8.8/4, 8.8/8, 8.4/8, 8.2/49, 8.2/50, 8.4/10]
    makefile: |
      tails = $(if $1,<$1>$(call tails,$(wordlist 2,9,$1)))
      all:
      	@echo '[$(call tails,a b c)]'
    expect:
      stdout: |
        [<a b c><b c><c>]

  - name: mutual-recursion
    cites: [8.8/21, 8.8/22, 8.4/11, 8.2/47, 8.8/4, 8.8/8, 8.4/8, 8.4/9, 8.2/49, 8.2/50]
    makefile: |
      even = $(if $1,$(call odd,$(wordlist 2,9,$1)),even)
      odd = $(if $1,$(call even,$(wordlist 2,9,$1)),odd)
      all:
      	@echo '[$(call even,x x x) $(call even,x x x x)]'
    expect:
      stdout: |
        [odd even]

  - name: function-as-a-parameter
    cites: [8.8/12, 8.8/21, 8.8/22, 8.8/4, 8.8/8]
    makefile: |
      twice = $(call $1,$(call $1,$2))
      wrap = <$1>
      all:
      	@echo '[$(call twice,wrap,a)]'
    expect:
      stdout: |
        [<<a>>]

  - name: global-numbered-variable-shows-through
    basis: quirk
    note: No real makefile has a global variable with a number for its name beside a `call` that omits that parameter.
    makefile: |
      2 = global
      f = $1 $2
      all:
      	@echo '[$(call f,a) $(call f,a,b)]'
    expect:
      stdout: |
        [a global a b]

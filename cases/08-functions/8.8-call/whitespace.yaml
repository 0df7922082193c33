section: 8.8
rule: Whitespace in the parameters of `call` is kept.
cases:
  - name: both-sides
    makefile: |
      f = <$1><$2>
      all:
      	@echo '[$(call f, a ,	b )]'
    expect:
      stdout: |
        [< a ><	b >]

  - name: after-a-continuation
    makefile: |
      f = <$1><$2>
      v = $(call f,a,\
             b)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<a>< b>]

  - name: blank-parameter-is-true
    makefile: |
      f = $(if $1,yes,no)
      all:
      	@echo '[$(call f, ) $(call f,)]'
    expect:
      stdout: |
        [yes no]

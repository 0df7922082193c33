section: 8.8
rule: Whitespace in the parameters of `call` is kept.
cases:
  - name: both-sides
    cites: [8.8/26, 8.8/4, 8.8/8]
    makefile: |
      f = <$1><$2>
      all:
      	@echo '[$(call f, a ,	b )]'
    expect:
      stdout: |
        [< a ><	b >]

  - name: after-a-continuation
    cites: [8.8/26, 3.1.1/9, 8.8/4, 8.8/8, 3.1.1/8]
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
    cites: [8.8/26, 8.4/5, 8.4/6, 8.8/4, 8.8/8, 8.4/7, 8.4/8, 8.4/9]
    makefile: |
      f = $(if $1,yes,no)
      all:
      	@echo '[$(call f, ) $(call f,)]'
    expect:
      stdout: |
        [yes no]

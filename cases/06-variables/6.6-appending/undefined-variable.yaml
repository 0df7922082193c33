section: 6.6
rule: "`+=` on an undefined variable acts as `=`."
cases:
  - name: deferred-without-a-space
    cites: [6.6/6, 6.6/19]
    makefile: |
      v += $(late)
      late = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: later-appends-are-deferred-too
    cites: [6.6/6, 6.6/11]
    makefile: |
      v += a
      v += $(late)
      late = b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]

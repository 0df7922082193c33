section: 6.2.2
rule: "`::=` means the same as `:=`."
since: 4.0
cases:
  - name: expands-at-once
    cites: [6.2.2/2, 6.2.2/3, 6.2.2/4]
    makefile: |
      a = old
      v ::= $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
  - name: without-blanks-is-no-double-colon-rule
    cites: [6.2.2/2, 6.2.2/3, 6.2.2/4]
    makefile: |
      v::=x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: append-expands-at-once
    cites: [6.6/9, 6.2.3/9]
    makefile: |
      a = old
      v ::= x
      v += $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x old]

section: 6.2.2
rule: "`::=` means the same as `:=`."
since: 4.0
cases:
  - name: expands-at-once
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
    makefile: |
      v::=x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: append-expands-at-once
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

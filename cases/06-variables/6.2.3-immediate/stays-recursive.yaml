section: 6.2.3
rule: A variable set by `:::=` is recursive, so `+=` adds its text unexpanded.
since: 4.4
cases:
  - name: appended-part-is-late
    cites: [6.2.3/8, 6.2.3/12, 6.2.3/13, 6.2.3/14, 6.6/3]
    makefile: |
      a = old$$
      v :::= $(a)
      v += $(a)
      a = new$$
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old$ new$]
  - name: replaces-a-simple-variable
    cites: [6.2.3/6, 6.2.3/8, 6.6/3, 6.5/1]
    makefile: |
      v := x
      v :::= $(v)
      v += $(late)
      late = y
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x y]

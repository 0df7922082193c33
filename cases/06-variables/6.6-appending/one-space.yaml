section: 6.6
rule: "`+=` adds its text after one space, or after none if the variable had no value."
cases:
  - name: repeated
    cites: [6.6/2, 6.6/3, 6.6/4, 6.5/2]
    makefile: |
      v = a
      v +=     b
      v += a
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b a]
  - name: empty-variable
    cites: [6.6/3, 6.5/1]
    since: 4.3
    makefile: |
      a =
      b :=
      a += x
      b += x
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [x] [x]
  - name: trailing-blank-is-kept
    cites: [6.6/3, 6.2.2/17, 6.2.2/20]
    makefile: |
      v = a # note
      v += b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  b]
  - name: value-that-only-expands-to-nothing
    cites: [6.6/11, 6.6/12, 6.5/12]
    makefile: |
      v = $(none)
      v += x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ x]

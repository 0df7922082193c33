section: 6.6
rule: "`+=` adds its text after one space, or after none if the variable had no value."
cases:
  - name: repeated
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
    since: 4.3
    basis: observed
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
    makefile: |
      v = a # note
      v += b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  b]
  - name: value-that-only-expands-to-nothing
    makefile: |
      v = $(none)
      v += x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ x]

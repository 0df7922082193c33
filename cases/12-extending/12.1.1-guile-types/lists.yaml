section: 12.1.1
rule: A list becomes its converted members, flattened and parted by spaces.
since: 4.0
requires: [guile]
cases:
  - name: nested
    cites: [12.1.1/12, 12.1.1/13, 12.1.1/8, 12.1.1/9, 12.1.1/11, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (list 1 (list "two" (list (quote three))) #t))]'
    expect:
      stdout: |
        [1 two three #t]

  - name: empty
    cites: [12.1.1/12, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[<$(guile (list))>]'
    expect:
      stdout: |
        [<>]

  - name: empty-members-leave-no-space
    basis: quirk
    note: The manual does not say how many blanks the empty members of a list leave, and a list of words does not depend on it.
    makefile: |
      all:
      	@echo '[$(guile (list 1 #f "" (list) 2))]'
    expect:
      stdout: |
        [1 2]

  - name: pair
    cites: [12.1.1/14, 9.2/7, 5.7.1/2, 12.1/6, 12.1/7]
    note: The manual makes every type outside its table an error. GNU make converts a pair like a list, and an unspecified value to nothing.
    erratum: guile-other-types-accepted
    rule: A pair that is no list is of another type, and so is an error.
    makefile: |
      all:
      	@$(MAKE) -s value >/dev/null 2>log || true
      	@if test -s log; then echo error; else echo accepted; fi
      value: ; @: '$(guile (cons 1 2))'
    expect:
      stdout: |
        error
    writes: [log]
    gnu:
      stdout: |
        accepted

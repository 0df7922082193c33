section: 12.1.1
rule: A list becomes its converted members, flattened and parted by spaces.
since: 4.0
requires: [guile]
cases:
  - name: nested
    cites: [12.1.1/12, 12.1.1/13]
    makefile: |
      all:
      	@echo '[$(guile (list 1 (list "two" (list (quote three))) #t))]'
    expect:
      stdout: |
        [1 two three #t]

  - name: empty
    cites: [12.1.1/12]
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
    basis: observed
    makefile: |
      all:
      	@echo '[$(guile (cons 1 2))]'
    expect:
      stdout: |
        [1 2]

section: 8.5
rule: >-
  `let` gives each name one word of the list, and the last name all that remain.
since: 4.4
cases:
  - name: one-each
    makefile: |
      all:
      	@echo '[$(let a b,1 2,$(b)-$(a))]'
    expect:
      stdout: |
        [2-1]

  - name: last-takes-the-rest
    makefile: |
      all:
      	@echo '[$(let a b,1 2 3 4,$(a)-$(b))]'
      	@echo '[$(let a,1 2,<$(a)>)]'
    expect:
      stdout: |
        [1-2 3 4]
        [<1 2>]

  - name: spare-names-are-empty
    makefile: |
      b = outer
      c = outer
      all:
      	@echo '[$(let a b c,1,$(a)-$(b)-$(c))]'
    expect:
      stdout: |
        [1--]

  - name: empty-list-still-expands-the-text
    makefile: |
      a = outer
      all:
      	@echo '[$(let a,,<$(a)>)]'
    expect:
      stdout: |
        [<>]

  - name: whitespace-in-the-rest
    basis: observed
    makefile: |
      all:
      	@echo '[$(let a  b ,  1   2   3  ,<$(a)><$(b)>)]'
    expect:
      stdout: |
        [<1><2   3  >]

  - name: no-names
    basis: observed
    makefile: |
      all:
      	@echo '[$(let ,1 2,text)]'
    expect:
      stdout: |
        [text]

  - name: repeated-name
    basis: observed
    makefile: |
      all:
      	@echo '[$(let a a,1 2,$(a))]'
    expect:
      stdout: |
        [2]

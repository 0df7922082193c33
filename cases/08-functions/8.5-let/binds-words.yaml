section: 8.5
rule: >-
  `let` gives each name one word of the list, and the last name all that remain.
since: 4.4
cases:
  - name: one-each
    cites: [8.5/4, 8.5/6, 8.5/7, 8.5/11]
    makefile: |
      all:
      	@echo '[$(let a b,1 2,$(b)-$(a))]'
    expect:
      stdout: |
        [2-1]

  - name: last-takes-the-rest
    cites: [8.5/3, 8.5/6, 8.5/9, 8.5/11]
    makefile: |
      all:
      	@echo '[$(let a b,1 2 3 4,$(a)-$(b))]'
      	@echo '[$(let a,1 2,<$(a)>)]'
    expect:
      stdout: |
        [1-2 3 4]
        [<1 2>]

  - name: spare-names-are-empty
    cites: [8.5/8, 8.5/7, 8.5/11]
    makefile: |
      b = outer
      c = outer
      all:
      	@echo '[$(let a b c,1,$(a)-$(b)-$(c))]'
    expect:
      stdout: |
        [1--]

  - name: empty-list-still-expands-the-text
    cites: [8.5/4, 8.5/8, 8.5/11]
    makefile: |
      a = outer
      all:
      	@echo '[$(let a,,<$(a)>)]'
    expect:
      stdout: |
        [<>]

  - name: whitespace-in-the-rest
    basis: quirk
    note: GNU make copies the blanks of the remaining list, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(let a  b ,  1   2   3  ,<$(a)><$(b)>)]'
    expect:
      stdout: |
        [<1><2   3  >]

  - name: no-names
    basis: quirk
    note: The manual asks for at least one name, and no makefile gives none.
    makefile: |
      all:
      	@echo '[$(let ,1 2,text)]'
    expect:
      stdout: |
        [text]

  - name: repeated-name
    basis: quirk
    note: No makefile binds one name twice in a `let`.
    makefile: |
      all:
      	@echo '[$(let a a,1 2,$(a))]'
    expect:
      stdout: |
        [2]

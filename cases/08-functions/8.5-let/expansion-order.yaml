section: 8.5
rule: >-
  `let` expands the names and the list first, and the text only once the names are bound.
since: 4.4
cases:
  - name: computed-names
    cites: [8.5/5, 8.5/6, 8.5/11]
    makefile: |
      names = x y
      all:
      	@echo '[$(let $(names),1 2,$(y)$(x))]'
    expect:
      stdout: |
        [21]

  - name: list-sees-the-outer-values
    cites: [8.5/5, 8.5/6, 8.5/11]
    makefile: |
      a = 1
      b = 2
      all:
      	@echo '[$(let a b,$(b) $(a),$(a)$(b))]'
    expect:
      stdout: |
        [21]

  - name: recursive-variable-sees-the-binding
    cites: [8.5/5, 8.5/11, 6/6, 8.5/6]
    makefile: |
      greet = hello $(who)
      all:
      	@echo '[$(let who,you,$(greet))]'
    expect:
      stdout: |
        [hello you]

  - name: text-keeps-blanks-and-commas
    basis: observed
    makefile: |
      all:
      	@echo '[$(let a,1, $(a),$(a) )]'
    expect:
      stdout: |
        [ 1,1 ]

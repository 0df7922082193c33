section: 8.3
rule: >-
  `join` glues the words of two lists together by position, and copies the words left over.
cases:
  - name: first-list-longer
    makefile: |
      all:
      	@echo '[$(join a b c,1)]'
    expect:
      stdout: |
        [a1 b c]

  - name: second-list-longer
    makefile: |
      all:
      	@echo '[$(join a,1 2 3)]'
    expect:
      stdout: |
        [a1 2 3]

  - name: whitespace
    makefile: |
      all:
      	@echo '[$(join a 	 b  ,  1   2 )]'
    expect:
      stdout: |
        [a1 b2]

  - name: empty-list
    makefile: |
      all:
      	@echo '[$(join ,1  2)]'
      	@echo '[$(join a  b,)]'
      	@echo '[$(join ,)]'
    expect:
      stdout: |
        [1 2]
        [a b]
        []

  - name: undoes-dir-and-notdir
    makefile: |
      v = a/b /c d/e/f
      all:
      	@echo '[$(join $(dir $(v)),$(notdir $(v)))]'
    expect:
      stdout: |
        [a/b /c d/e/f]

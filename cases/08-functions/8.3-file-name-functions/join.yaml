section: 8.3
rule: >-
  `join` glues the words of two lists together by position, and copies the words left over.
cases:
  - name: first-list-longer
    cites: [8.3/32, 8.3/33, 8.3/34]
    makefile: |
      all:
      	@echo '[$(join a b c,1)]'
    expect:
      stdout: |
        [a1 b c]

  - name: second-list-longer
    cites: [8.3/32, 8.3/33, 8.3/34]
    makefile: |
      all:
      	@echo '[$(join a,1 2 3)]'
    expect:
      stdout: |
        [a1 2 3]

  - name: whitespace
    cites: [8.3/32, 8.3/35, 8.3/36]
    makefile: |
      all:
      	@echo '[$(join a 	 b  ,  1   2 )]'
    expect:
      stdout: |
        [a1 b2]

  - name: empty-list
    cites: [8.3/34, 8.3/36]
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
    cites: [8.3/37, 8.3/7, 8.3/10, 8.3/32]
    makefile: |
      v = a/b /c d/e/f
      all:
      	@echo '[$(join $(dir $(v)),$(notdir $(v)))]'
    expect:
      stdout: |
        [a/b /c d/e/f]

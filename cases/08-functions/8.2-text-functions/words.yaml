section: 8.2
rule: >-
  `words` counts the words of its argument.
cases:
  - name: counts-repeats
    cites: [8.2/53]
    makefile: |
      all:
      	@echo '[$(words a  a	b c d e f g h i j )]'
    expect:
      stdout: |
        [11]

  - name: none
    cites: [8.2/53, 6.5/12]
    makefile: |
      all:
      	@echo '[$(words )]'
      	@echo '[$(words $(none) 	 )]'
    expect:
      stdout: |
        [0]
        [0]

  - name: as-an-index
    cites: [8.2/53, 8.2/54, 8.2/43]
    makefile: |
      v = a b c
      all:
      	@echo '[$(word $(words $(v)),$(v))]'
    expect:
      stdout: |
        [c]

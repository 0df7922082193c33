section: 3.1
rule: A final backslash continues a comment, unless another backslash escapes it.
cases:
  - name: swallows-the-next-line
    cites: [3.1/15]
    makefile: |
      x = kept
      # off \
      x = lost
      y = 1# off \
      more \
      y = 2
      all:
      	@echo '[$(x)] [$(y)]'
    expect:
      stdout: |
        [kept] [1]

  - name: two-backslashes-end-it-and-three-do-not
    cites: [3.1/15, 6.5/12]
    makefile: |
      # two \\
      x = read
      # three \\\
      y = read
      all:
      	@echo '[$(x)] [$(y)]'
    expect:
      stdout: |
        [read] []

  - name: inside-a-continued-list
    cites: [3.1/15, 3.1.1/9, 6.2.2/17, 3.1.1/8]
    makefile: |
      list = a \
      #      b \
             c
      all:
      	@echo '[$(list)]'
    expect:
      stdout: |
        [a ]

  - name: swallows-a-recipe-line
    cites: [3.1/15, 5.1/6]
    makefile: |
      all: # note \
      	@echo lost
      	@echo kept
    expect:
      stdout: |
        kept

section: 3.1
rule: A final backslash continues a comment, unless another backslash escapes it.
cases:
  - name: swallows-the-next-line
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
    makefile: |
      all: # note \
      	@echo lost
      	@echo kept
    expect:
      stdout: |
        kept

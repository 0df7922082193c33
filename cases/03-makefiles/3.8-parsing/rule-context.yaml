section: 3.8
rule: A line that begins with a tab is a recipe line only in the context of a rule.
cases:
  - name: before-any-rule
    cites: [3.8/4, 3.8/5, B/16]
    makefile: |2
      	x = 1
      	# a comment
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [1]

  - name: assignment-before-any-rule
    cites: [3.8/5, B/16]
    makefile: |2
      	x = 1
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [1]

  - name: after-an-assignment-ends-the-rule
    cites: [3.8/1, 3.8/5, 5.1/6]
    makefile: |
      all:
      	@echo '[$(x)] [$(y)]'
      x = 1
      	y = 2
    expect:
      stdout: |
        [1] [2]

  - name: blank-lines-and-comments-do-not-end-it
    cites: [3.8/5, 5.1/7, 5.1/12, 5.2/1, 6.5/12]
    section: 5.1
    makefile: |
      all:
      	@echo '[$(y)]'

      # comment

      	y=2
    expect:
      stdout: |
        []
        y=2

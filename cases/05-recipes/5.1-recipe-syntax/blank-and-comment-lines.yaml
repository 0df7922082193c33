section: 5.1
rule: Blank lines and comment lines between recipe lines are skipped and do not end the recipe.
cases:
  - name: blank-lines
    cites: [5.1/7]
    makefile: |
      all:

      	@echo one


      	@echo two
    expect:
      stdout: |
        one
        two
  - name: comment-lines
    cites: [5.1/7, 3.1/16, 5.2/1]
    makefile: |
      all:
      # before
      	echo one
         # indented with spaces
      	echo two
    expect:
      stdout: |
        echo one
        one
        echo two
        two
  - name: line-of-spaces
    cites: [5.1/7]
    makefile: |
      all:
      	@echo one
         
      	@echo two
    expect:
      stdout: |
        one
        two
  - name: continued-comment-swallows-a-tab-line
    cites: [3.1/15, 5.1/7, 3.1/14]
    section: 3.1
    makefile: |
      all:
      	@echo one
      # remark \
      	@echo swallowed
      	@echo two
    expect:
      stdout: |
        one
        two

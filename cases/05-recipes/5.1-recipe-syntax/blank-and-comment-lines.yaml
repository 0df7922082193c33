section: 5.1
rule: Blank lines and comment lines between recipe lines are skipped and do not end the recipe.
cases:
  - name: blank-lines
    makefile: |
      all:

      	@echo one


      	@echo two
    expect:
      stdout: |
        one
        two
  - name: comment-lines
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
    makefile: |
      all:
      	@echo one
         
      	@echo two
    expect:
      stdout: |
        one
        two
  - name: continued-comment-swallows-a-tab-line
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

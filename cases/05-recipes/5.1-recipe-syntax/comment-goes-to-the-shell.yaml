section: 5.1
rule: A `#` in a recipe is not a comment for make; the shell receives it.
cases:
  - name: whole-line-is-echoed
    cites: [5.1/10, 5.2/1]
    makefile: |
      all:
      	# for the shell
      	@echo done
    expect:
      stdout: |
        # for the shell
        done
  - name: trailing-comment
    cites: [5.1/10, 5.2/1]
    makefile: |
      all:
      	echo word # remark
    expect:
      stdout: |
        echo word # remark
        word
  - name: inside-a-word
    cites: [5.1/10, 5.1/11]
    makefile: |
      all:
      	@echo a#b '#c'
    expect:
      stdout: |
        a#b #c
  - name: references-in-it-are-expanded
    cites: [5.1/10, 5.1.2/1, 5.2/1]
    makefile: |
      v = value
      all:
      	# has $(v)
    expect:
      stdout: |
        # has value

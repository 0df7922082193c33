section: 3.1
rule: A `define` keeps comments in its value; the place of use decides what they mean.
cases:
  - name: recipe-text
    makefile: |
      define script
      echo 'a # b' # c
      # d
      endef
      all:
      	$(script)
    expect:
      stdout: |
        echo 'a # b' # c
        a # b
        # d

  - name: comment-under-eval
    makefile: |
      define text
      x = a# b
      # x = c
      endef
      $(eval $(text))
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a]

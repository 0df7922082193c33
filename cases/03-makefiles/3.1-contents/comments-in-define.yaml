section: 3.1
rule: A `define` keeps comments in its value; the place of use decides what they mean.
cases:
  - name: recipe-text
    cites: [3.1/22, 3.1/23, 5.8/15, 3.1/20, 5.2/1, 6.8/4]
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
    cites: [3.1/22, 3.1/23, 8.10/2, 3.1/15, 6.8/4]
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

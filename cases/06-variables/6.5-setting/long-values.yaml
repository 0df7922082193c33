section: 6.5
rule: A value may be as long as memory allows and may be continued over several lines.
cases:
  - name: continued-lines
    cites: [3.1.1/8, 3.1.1/9, 6.5/11]
    section: 3.1.1
    makefile: |
      v = a \
            b\
      	c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b c]
  - name: continuation-right-after-the-operator
    cites: [3.1.1/8, 3.1.1/9, 6.5/2]
    section: 3.1.1
    makefile: |
      v = \
        a
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a]
  - name: hundred-thousand-words
    cites: [6.5/10, 8.2/53, 6.2.2/4]
    makefile: |
      ten = $(v) $(v) $(v) $(v) $(v) $(v) $(v) $(v) $(v) $(v)
      v := word
      v := $(ten)
      v := $(ten)
      v := $(ten)
      v := $(ten)
      v := $(ten)
      all:
      	@echo '$(words $(v))'
    expect:
      stdout: |
        100000

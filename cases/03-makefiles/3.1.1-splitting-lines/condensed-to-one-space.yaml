section: 3.1.1
rule: Outside recipes, a backslash-newline and all the blanks around it become one space.
cases:
  - name: blanks-on-both-sides
    cites: [3.1.1/8, 3.1.1/9]
    makefile: |
      x = a  b 	 \
      	  c\
      d
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a  b c d]

  - name: consecutive-continuations
    cites: [3.1.1/8, 3.1.1/9]
    makefile: |
      x = a \
        \
      \
        b
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a b]

  - name: at-either-end-of-a-value
    cites: [3.1.1/8, 3.1.1/9, 6.5/2, 6.2.2/17]
    makefile: |
      x = \
        a \

      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a ]

  - name: inside-a-function-call
    cites: [3.1.1/8, 3.1.1/9, 8.2/2, 6.5/6]
    makefile: |
      x := $(subst a b,joined,a   \
           b)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [joined]

  - name: inside-define
    cites: [3.1.1/8, 3.1.1/9, 6.8/6, 6.8/4, 6.8/8]
    makefile: |
      define x
      a   \
         b
      endef
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a b]

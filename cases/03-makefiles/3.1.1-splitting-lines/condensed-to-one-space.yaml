section: 3.1.1
rule: Outside recipes, a backslash-newline and all the blanks around it become one space.
cases:
  - name: blanks-on-both-sides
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
    makefile: |
      x = \
        a \

      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a ]

  - name: inside-a-function-call
    makefile: |
      x := $(subst a b,joined,a   \
           b)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [joined]

  - name: inside-define
    basis: observed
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

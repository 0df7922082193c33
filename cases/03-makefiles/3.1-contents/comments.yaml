section: 3.1
rule: A `#` starts a comment, which is ignored to the end of the line.
cases:
  - name: after-a-value
    cites: [3.1/14, 3.1/15, 6.2.2/17]
    makefile: |
      tight = a#b
      loose = a  # the blanks stay
      all:
      	@echo '[$(tight)] [$(loose)]'
    expect:
      stdout: |
        [a] [a  ]

  - name: after-prerequisites
    cites: [3.1/14, 3.1/15, 10.5.3/12, 4.3/2, 4.10/4, 3.8/4]
    makefile: |
      all: one# two ; @echo hidden
      one two:
      	@echo $@
    expect:
      stdout: |
        one

  - name: indented-and-between-recipe-lines
    cites: [3.1/16, 5.1/7, 6.5/12]
    makefile: |2
         # x = 1
      all:
      	@echo first
      # at the margin
         # indented
      	@echo 'second [$(x)]'
    expect:
      stdout: |
        first
        second []

  - name: never-expanded
    cites: [3.1/15, 3.8/4]
    makefile: |
      # $(unclosed
      x = 1# $(x
      all: # ${unclosed
      	@echo '[$(x)]'
    expect:
      stdout: |
        [1]

  - name: quotes-do-not-protect
    cites: [3.1/14, 3.1/15]
    makefile: |
      x = "a#b"
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        ["a]

  - name: after-directives
    cites: [3.1/18, 7.2/36, 7.2/40, 7.2/20, 7.2/6]
    makefile: |
      x = 1
      ifdef x # why
      y = yes
      else # why not
      y = no
      endif# done
      all:
      	@echo '[$(y)]'
    expect:
      stdout: |
        [yes]

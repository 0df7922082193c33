section: 6.2.2
rule: Leading blanks are dropped before expansion and trailing blanks are kept, even before a comment.
cases:
  - name: leading-blanks-behind-a-reference
    makefile: |
      v :=   $(none)  x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [  x]
  - name: one-space
    makefile: |
      gap := $(none) # one blank
      all:
      	@echo 'a$(gap)b'
    expect:
      stdout: |
        a b
  - name: blanks-before-a-comment
    makefile: |
      out := build   # where it goes
      all:
      	@echo '$(out)/x'
    expect:
      stdout: |
        build   /x
  - name: blanks-at-the-end-of-the-line
    note: The first line ends in a space and a tab.
    makefile: |
      v := x 	
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x 	]
  - name: only-blanks-is-empty
    makefile: |
      v :=    # nothing
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []

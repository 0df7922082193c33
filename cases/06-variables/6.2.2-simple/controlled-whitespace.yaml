section: 6.2.2
rule: Leading blanks are dropped before expansion and trailing blanks are kept, even before a comment.
cases:
  - name: leading-blanks-behind-a-reference
    cites: [6.2.2/13, 6.2.2/14, 6.5/12]
    makefile: |
      v :=   $(none)  x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [  x]
  - name: one-space
    cites: [6.2.2/14, 6.2.2/15, 6.5/12]
    makefile: |
      gap := $(none) # one blank
      all:
      	@echo 'a$(gap)b'
    expect:
      stdout: |
        a b
  - name: blanks-before-a-comment
    cites: [6.2.2/19, 6.2.2/20]
    makefile: |
      out := build   # where it goes
      all:
      	@echo '$(out)/x'
    expect:
      stdout: |
        build   /x
  - name: blanks-at-the-end-of-the-line
    cites: [6.2.2/17, 6.5/2]
    note: The first line ends in a space and a tab.
    makefile: |
      v := x 	
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x 	]
  - name: only-blanks-is-empty
    cites: [6.2.2/14, 6.5/2, 3.1/15]
    makefile: |
      v :=    # nothing
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []

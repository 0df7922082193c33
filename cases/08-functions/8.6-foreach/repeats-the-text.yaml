section: 8.6
rule: >-
  `foreach` expands its text once for each word of the list and joins the results with spaces.
cases:
  - name: in-order-with-repeats
    makefile: |
      all:
      	@echo '[$(foreach w,b a b,<$(w)>)]'
    expect:
      stdout: |
        [<b> <a> <b>]

  - name: whitespace-in-the-list
    makefile: |
      all:
      	@echo '[$(foreach w,  a 	 b ,<$w>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: empty-list
    makefile: |
      all:
      	@echo '[$(foreach w, ,$(error expanded))]'
    expect:
      stdout: |
        []

  - name: blanks-in-the-text
    makefile: |
      all:
      	@echo '[$(foreach w,a b, $w )]'
    expect:
      stdout: |
        [ a   b ]

  - name: empty-results-keep-their-spaces
    makefile: |
      all:
      	@echo '[$(foreach w,a b c,)]'
    expect:
      stdout: |
        [  ]

  - name: nested
    makefile: |
      all:
      	@echo '[$(foreach a,1 2,$(foreach b,x y,$a$b))]'
    expect:
      stdout: |
        [1x 1y 2x 2y]

  - name: commas-in-the-text
    basis: observed
    makefile: |
      all:
      	@echo '[$(foreach w,a b,$w,)]'
    expect:
      stdout: |
        [a, b,]

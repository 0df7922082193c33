section: 8.6
rule: >-
  `foreach` expands its text once for each word of the list and joins the results with spaces.
cases:
  - name: in-order-with-repeats
    cites: [8.6/2, 8.6/4, 8.6/6, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach w,b a b,<$(w)>)]'
    expect:
      stdout: |
        [<b> <a> <b>]

  - name: whitespace-in-the-list
    cites: [8.6/6, 8.6/8, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach w,  a 	 b ,<$w>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: empty-list
    cites: [8.6/5, 8.6/8]
    makefile: |
      all:
      	@echo '[$(foreach w, ,$(error expanded))]'
    expect:
      stdout: |
        []

  - name: blanks-in-the-text
    cites: [8.6/9, 8.8/26, 8.6/6]
    makefile: |
      all:
      	@echo '[$(foreach w,a b, $w )]'
    expect:
      stdout: |
        [ a   b ]

  - name: empty-results-keep-their-spaces
    cites: [8.6/8, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach w,a b c,)]'
    expect:
      stdout: |
        [  ]

  - name: nested
    cites: [8.6/6, 8.6/8, 8.6/9]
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

  - name: wildcard-for-each-directory
    cites: [8.6/10, 8.6/11, 8.6/12, 8.6/13, 8.3/39, 8.6/6, 8.6/9, 4.4.3/5, 4.4.3/7]
    since: 4.3
    makefile: |
      all:
      	@echo $(foreach d,lib none app,$(wildcard $d/*.c))
    files: {app/a.c: "", lib/b.c: "", lib/c.c: ""}
    expect:
      stdout: |
        lib/b.c lib/c.c app/a.c

  - name: one-command-for-each-word
    rule: A `foreach` over a text that ends in a newline gives one recipe line for each word.
    basis: observed
    makefile: |
      define check
      @echo $1; test $1 != $(bad)

      endef
      all:
      	$(foreach n,a b c,$(call check,$n))
    steps:
      - args: [bad=none]
        expect:
          stdout: |
            a
            b
            c
      - args: [bad=b]
        expect:
          stdout: |
            a
            b
          stderr: |
            make: *** [Makefile:6: all] Error 1
          status: 2

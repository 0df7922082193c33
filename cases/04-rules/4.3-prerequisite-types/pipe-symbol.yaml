section: 4.3
rule: The first `|` of a prerequisite list divides it, and each rule adds to both parts.
cases:
  - name: lists-are-appended
    cites: [4.3/7, 4.3/8, 4.3/9, 10.5.3/26, 10.5.3/33, 10.5.3/31, 10.5.3/30]
    makefile: |
      out: a | x ; @echo '[$^] [$|]'
      out: | y
      out: b
    files:
      a: ""
      b: ""
      x: ""
      y: ""
    expect:
      stdout: |
        [a b] [x y]

  - name: no-blanks-needed
    cites: [4.3/7, 10.5.3/26, 10.5.3/33, 10.5.3/30]
    makefile: |
      out: a|x ; @echo '[$^] [$|]'
    files:
      a: ""
      x: ""
    expect:
      stdout: |
        [a] [x]

  - name: from-a-variable
    cites: [4.3/7, 3.7/20, 10.5.3/26, 10.5.3/33, 4.3/9, 10.5.3/30]
    makefile: |
      deps = a | x
      out: $(deps) y ; @echo '[$^] [$|]'
    files:
      a: ""
      x: ""
      y: ""
    expect:
      stdout: |
        [a] [x y]

  - name: nothing-after-it
    cites: [4.3/7, 10.5.3/26, 10.5.3/33, 6.5/12]
    makefile: |
      out: a | $(none) ; @echo '[$^] [$|]'
    files:
      a: ""
    expect:
      stdout: |
        [a] []

  - name: second-pipe-is-a-name
    basis: quirk
    note: A second `|` in a list of prerequisites is a mistake, and no makefile has a file of that name.
    makefile: |
      out: a | x | y ; @echo '[$^] [$|]'
    files:
      a: ""
      x: ""
      y: ""
      "|": ""
    expect:
      stdout: |
        [a] [x | y]

section: 4.3
rule: The first `|` of a prerequisite list divides it, and each rule adds to both parts.
cases:
  - name: lists-are-appended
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
    basis: observed
    makefile: |
      out: a|x ; @echo '[$^] [$|]'
    files:
      a: ""
      x: ""
    expect:
      stdout: |
        [a] [x]

  - name: from-a-variable
    basis: observed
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
    makefile: |
      out: a | $(none) ; @echo '[$^] [$|]'
    files:
      a: ""
    expect:
      stdout: |
        [a] []

  - name: second-pipe-is-a-name
    basis: observed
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

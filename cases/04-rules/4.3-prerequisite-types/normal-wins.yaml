section: 4.3
rule: A file that is listed as both kinds of prerequisite is a normal one.
cases:
  - name: in-one-rule
    cites: [4.3/10, 10.5.3/30, 10.5.3/33, 10.5.3/26, 4.2/15, 4.3/7]
    makefile: |
      out: a | a b ; @echo '[$^] [$|]'
    files:
      out: {age: 20}
      a: {age: 10}
      b: {age: 30}
    expect:
      stdout: |
        [a] [b]

  - name: order-only-first
    cites: [4.3/10, 10.5.3/30, 10.5.3/33, 10.5.3/26, 4.2/15, 4.11/2, 4.3/7]
    makefile: |
      out: | a ; @echo '[$^] [$|]'
      out: a
    files:
      out: {age: 20}
      a: {age: 10}
    expect:
      stdout: |
        [a] []

  - name: for-that-target-only
    cites: [4.3/3, 4.3/11, 4.3/2, 4.3/7]
    makefile: |
      all: one two
      one: a ; @echo one
      two: | a ; @echo two
    files:
      one: {age: 20}
      two: {age: 20}
      a: {age: 10}
    expect:
      stdout: |
        one

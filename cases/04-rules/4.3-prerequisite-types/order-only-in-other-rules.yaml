section: 4.3
rule: Order-only prerequisites work in every kind of rule.
cases:
  - name: first-prerequisite-is-not-order-only
    cites: [4.3/9, 10.5.3/19, 10.5.3/30, 10.5.3/26, 10.5.3/33, 10.5.1/8, 4.3/7, 4.11/15]
    makefile: |
      a.out: | dir
      %.out: %.in ; @echo '[$<] [$^] [$|]'
    files: {a.in: "", dir: ""}
    expect:
      stdout: |
        [a.in] [a.in] [dir]

  - name: pattern-rule-makes-it-normal
    cites: [4.3/10, 10.5.1/9, 10.5.3/26, 10.5.3/33, 4.2/15, 10.5.1/8, 4.3/7, 4.11/15]
    makefile: |
      a.out: | a.in
      %.out: %.in ; @echo '[$^] [$|]'
    files: {a.out: {age: 20}, a.in: {age: 10}}
    expect:
      stdout: |
        [a.in] []

  - name: change-below-it-does-not-reach-the-top
    cites: [4.3/5, 4.3/11, 4.2/15, 10.5.3/12, 4.3/7]
    makefile: |
      top: mid ; @echo top
      mid: | tool ; @echo mid
      tool: source ; @echo tool; touch $@
    files: {tool: {age: 40}, mid: {age: 30}, top: {age: 20}, source: {age: 10}}
    expect:
      stdout: |
        tool
    writes: [tool]

  - name: waited-for-in-parallel
    cites: [4.3/5, 4.3/6, 4.3/15, 10.5.3/12, 4.10/4, 4.3/7]
    makefile: |
      all: dir/a dir/b
      dir/a dir/b: | dir ; @: >$@
      dir: ; @for n in 1 2 3 4 5 6 7 8; do cat /dev/null; done; mkdir $@
    args: [-j3]
    expect:
      files: {dir/a: "", dir/b: ""}

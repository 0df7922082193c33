section: 4.3
rule: The recipes of all prerequisites finish before the target's recipe starts.
cases:
  - name: depth-first-from-the-left
    basis: observed
    makefile: |
      top: b a ; @echo top
      a: a1 ; @echo a
      b: b2 b1 ; @echo b
      a1 b1 b2: ; @echo $@
    expect:
      stdout: |
        b2
        b1
        b
        a1
        a
        top

  - name: file-made-by-an-earlier-prerequisite
    basis: observed
    makefile: |
      top: maker side ; @echo top
      maker: ; @touch side
    expect:
      stdout: |
        top
    writes: [side]

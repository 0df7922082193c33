section: 10.5.3
rule: "`$+` lists the normal prerequisites with their repeats, in the order written."
cases:
  - name: one-rule
    cites: [10.5.3/31]
    makefile: |
      out: b a b a ; @echo $+
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        b a b a
  - name: several-rules
    cites: [10.5.3/31, 4.11/2]
    makefile: |
      out: a b ; @echo $+
      out: a
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        a b a
  - name: implicit-and-explicit
    basis: observed
    makefile: |
      n.up: a n.low
      %.up: %.low ; @echo $+
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        n.low a n.low
  - name: without-order-only
    cites: [10.5.3/30, 10.5.3/31, 4.3/7]
    makefile: |
      out: a a | b ; @echo $+
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        a a

section: 10.5.3
rule: "`$<` is the first prerequisite, or the first that the implicit rule added."
cases:
  - name: explicit
    cites: [10.5.3/18]
    makefile: |
      out: b a ; @echo $<
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        b
  - name: implicit
    basis: observed
    makefile: |
      n.up: a
      %.up: %.low b ; @echo $< / $^
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        n.low / n.low b a
  - name: added-by-the-implicit-rule
    cites: [10.5.3/19, 10.5.3/26, 10.5.1/8, 8.2/39, 10.1/7, 10.1/8]
    makefile: |
      n.up: a
      %.up: %.low b ; @echo $< / $(sort $^)
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        n.low / a b n.low
  - name: rule-with-recipe-comes-first
    basis: observed
    makefile: |
      out: a
      out: b ; @echo $< / $^
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        b / b a
  - name: none
    basis: observed
    makefile: |
      out: ; @echo '[$<]'
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        []
  - name: order-only-is-not-first
    basis: observed
    makefile: |
      out: | a ; @echo '[$<]'
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        []
  - name: implicit-rule-without-prerequisites
    basis: observed
    makefile: |
      n.up: a
      %.up: ; @echo '[$<]'
    files: {a: "", b: "", n.low: ""}
    expect:
      stdout: |
        [a]

section: 10.5.3
rule: "`$|` lists the order-only prerequisites."
cases:
  - name: listed
    makefile: |
      out: a | c b ; @echo $(sort $|)
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        b c
  - name: normal-mention-wins
    section: 4.3
    makefile: |
      out: a | a b ; @echo $^ / $|
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        a / b
  - name: no-repeats
    basis: observed
    makefile: |
      out: | b b ; @echo $|
      out: | c b
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        b c
  - name: no-directory-form
    basis: observed
    makefile: |
      out: | a ; @echo '[$|][$(|D)][$(|F)]'
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        [a][][]

section: 10.5.3
rule: "`$|` lists the order-only prerequisites."
cases:
  - name: listed
    cites: [10.5.3/33, 8.2/39, 4.3/7]
    makefile: |
      out: a | c b ; @echo $(sort $|)
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        b c
  - name: normal-mention-wins
    cites: [4.3/10, 10.5.3/30, 10.5.3/33, 10.5.3/26, 10.5.1/8, 4.3/7, 10.1/7]
    section: 4.3
    rule: A file that a pattern rule makes a normal prerequisite is left out of `$|`.
    makefile: |
      n.up: | n.low b
      %.up: %.low ; @echo $^ / $|
    files:
      n.low: {age: 0}
      b: {age: 0}
    expect:
      stdout: |
        n.low / b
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
    basis: quirk
    note: Nothing relies on `$(|D)` and `$(|F)` being empty.
    makefile: |
      out: | a ; @echo '[$|][$(|D)][$(|F)]'
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        [a][][]

section: 10.5.6
rule: A pattern rule with the same target and prerequisites replaces the earlier one and takes its own place in the order.
cases:
  - name: built-in
    cites: [10.5.6/1, 10.5.6/2, 9.2/8, 10.5.1/8]
    makefile: |
      %.o: %.c ; @echo mine
      unused:
    files: {n.c: "", n.one: "", n.two: ""}
    args: [n.o]
    expect:
      stdout: |
        mine
  - name: own-rule
    cites: [10.5.6/1, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.one ; @echo old
      %.up: %.one ; @echo new
      unused:
    files: {n.c: "", n.one: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        new
  - name: position
    cites: [10.5.6/3, 10.5.4/18, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.one ; @echo old
      %.up: %.two ; @echo two
      %.up: %.one ; @echo new
      unused:
    files: {n.c: "", n.one: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        two
  - name: other-prerequisites-do-not-replace
    cites: [10.5.6/1, 10.5.4/18, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.one ; @echo old
      %.up: %.one %.two ; @echo new
      unused:
    files: {n.c: "", n.one: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        old

section: 10.7
rule: A suffix rule without a recipe cancels nothing.
cases:
  - name: built-in-stays
    cites: [10.7/21, 10.7/22, 10.7/23, 9.3/5, 10.2/11, 10.3/2, 9.2/8]
    makefile: |
      .c.o:
      unused:
    files: {n.c: ""}
    args: [-n, CC=cc, n.o]
    expect:
      stdout: |
        cc {{any}}n.c{{any}}
  - name: own-rule-stays
    cites: [10.7/21, 10.7/22, 10.7/23, 9.2/8, 10.7/14, 10.7/8, 10.7/15, 10.5.6/1]
    makefile: |
      .c.o: ; @echo mine
      .c.o:
      unused:
    files: {n.c: ""}
    args: [n.o]
    expect:
      stdout: |
        mine

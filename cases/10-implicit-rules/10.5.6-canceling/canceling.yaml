section: 10.5.6
rule: A pattern rule without a recipe cancels the rule that has the same target and prerequisites.
cases:
  - name: built-in
    cites: [10.5.6/4, 10.5.6/5, 9.8/85, 10.2/11, 10.3/2, 9.6/10, 9.2/8]
    makefile: |
      %.o: %.c
      unused:
    files: {n.c: ""}
    steps:
      - args: [n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          unused:
        args: [-s, "CC=echo CC", n.o]
        expect:
          stdout: |
            CC {{any}}n.c{{any}}
  - name: next-rule-takes-over
    cites: [10.5.6/4, 10.1/11, 10.1/13, 9.3/5, 10.2/14, 10.3/2, 9.2/8]
    makefile: |
      %.o: %.c
      unused:
    files: {n.c: "", n.p: ""}
    args: [-n, PC=pc, n.o]
    expect:
      stdout: |
        pc {{any}}n.p{{any}}
  - name: own-rule
    cites: [10.5.6/4, 10.7/22, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.c ; @echo old
      %.up: %.c
      unused:
    files: {n.c: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - makefile: |
          %.up: %.c ; @echo old
          unused:
        args: [n.up]
        expect:
          stdout: |
            old
  - name: defined-again
    cites: [10.5.6/1, 10.5.6/2, 9.2/8, 10.5.1/8]
    makefile: |
      %.o: %.c
      %.o: %.c ; @echo again
      unused:
    files: {n.c: ""}
    args: [n.o]
    expect:
      stdout: |
        again
  - name: adds-no-prerequisite
    cites: [10.8/11, 10.5.3/26, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.c ; @echo $^
      %.up: head
      unused:
    files: {n.c: "", head: ""}
    args: [n.up]
    expect:
      stdout: |
        n.c
  - name: empty-recipe-does-not-cancel
    cites: [10.5.6/1, 10.5.6/2, 10.5.1/8, 5.9/2, 5.9/3]
    makefile: |
      %.o: %.c ;
      all: n.o ; @echo all
    files: {n.c: ""}
    expect:
      stdout: |
        all
  - name: terminal-built-in
    cites: [10.5.6/4, 10.2/61, 10.2/63, 9.8/85, 10.2/62, 10.3/2, 9.6/10, 9.2/8]
    makefile: |
      %:: s.%
      unused:
    files: {n.c: "", s.doc: ""}
    steps:
      - args: [doc]
        expect:
          stderr: |
            make: *** No rule to make target 'doc'.  Stop.
          status: 2
          stderr_has: [doc]
      - makefile: |
          unused:
        args: [-s, "GET=echo GET", doc]
        expect:
          stdout: |
            GET {{any}}s.doc{{any}}
  - name: own-suffix-rule
    basis: observed
    makefile: |
      .c.o: ; @echo suffix
      %.o: %.c
      unused:
    files: {n.c: ""}
    steps:
      - args: [n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          .c.o: ; @echo suffix
          unused:
        args: [n.o]
        expect:
          stdout: |
            suffix

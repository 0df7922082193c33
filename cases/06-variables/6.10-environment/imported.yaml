section: 6.10
rule: Every environment variable becomes a make variable with the same name and value.
cases:
  - name: usable-while-reading
    cites: [6.10/1, 6.10/2, 10.5.3/12, 6.1/3, 9.2/2]
    makefile: |
      all: $(goal)
      chosen:
      	@echo '$@'
    env: {goal: chosen}
    expect:
      stdout: |
        chosen
  - name: value-is-untouched
    cites: [6.10/2]
    makefile: |
      all:
      	@printf '%s\n' '[$(v)]'
    env: {v: "  a=b # c\\ "}
    expect:
      stdout: |
        [  a=b # c\ ]
  - name: unusual-name
    cites: [6.10/2]
    makefile: |
      all:
      	@echo '[$(a.b-c)]'
    env: {a.b-c: x}
    expect:
      stdout: |
        [x]
  - name: value-is-recursive
    rule: A value from the environment is expanded at each use.
    basis: observed
    makefile: |
      late = x
      all:
      	@echo '[$(v)]'
    env: {v: "<$(late)> $$"}
    expect:
      stdout: |
        [<x> $]
  - name: reaches-a-built-in-rule
    cites: [6.10/6, 10.3/2, 10.3/8, 5.2/6, 10.2/11, 6.10/2, 10.1/5, 10.5.2/2]
    makefile: |
      all: x.o
    files:
      x.c: ""
    args: [-n]
    env: {CC: mycc, CFLAGS: -fast}
    expect:
      stdout: |
        mycc {{any}}-fast {{any}}x.c{{any}}

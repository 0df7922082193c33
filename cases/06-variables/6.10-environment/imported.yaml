section: 6.10
rule: Every environment variable becomes a make variable with the same name and value.
cases:
  - name: usable-while-reading
    makefile: |
      all: $(goal)
      chosen:
      	@echo '$@'
    env: {goal: chosen}
    expect:
      stdout: |
        chosen
  - name: value-is-untouched
    makefile: |
      all:
      	@printf '%s\n' '[$(v)]'
    env: {v: "  a=b # c\\ "}
    expect:
      stdout: |
        [  a=b # c\ ]
  - name: unusual-name
    makefile: |
      all:
      	@echo '[$(a.b-c)]'
    env: {a.b-c: x}
    expect:
      stdout: |
        [x]
  - name: value-is-recursive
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
    makefile: |
      all: x.o
    files:
      x.c: ""
    args: [-n]
    env: {CC: mycc, CFLAGS: -fast}
    expect:
      stdout: |
        mycc {{any}}-fast {{any}}x.c{{any}}

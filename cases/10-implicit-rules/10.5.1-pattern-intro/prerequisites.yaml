section: 10.5.1
rule: A pattern rule applies only if all of its prerequisites, with or without `%`, exist or can be made.
cases:
  - name: all-present
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: "", common: "", pre-n.b: ""}
    args: [n.up]
    expect:
      stdout: |
        n.a common pre-n.b
  - name: patterned-one-missing
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: "", common: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - files: {pre-n.b: ""}
        args: [n.up]
        expect:
          stdout: |
            n.a common pre-n.b
  - name: fixed-one-missing
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: "", pre-n.b: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - files: {common: ""}
        args: [n.up]
        expect:
          stdout: |
            n.a common pre-n.b
  - name: fixed-one-is-newer
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: {age: 50}, pre-n.b: {age: 50}, n.up: {age: 30}, common: {age: 10}}
    args: [n.up]
    expect:
      stdout: |
        n.a common pre-n.b
  - name: only-fixed
    makefile: |
      %.up: n.a ; @echo $@ $^
      unused:
    files: {n.a: ""}
    args: [any.up]
    expect:
      stdout: |
        any.up n.a
  - name: order-only
    makefile: |
      %.up: %.a | %.dir ; @echo $^ / $|
      n.dir: ; @echo dir
    files: {n.a: ""}
    args: [n.up]
    expect:
      stdout: |
        dir
        n.a / n.dir
  - name: only-first-percent-is-replaced
    basis: observed
    makefile: |
      %.up: %.% ; @echo $^
      unused:
    files: {n.a: "", "n.%": ""}
    args: [n.up]
    expect:
      stdout: |
        n.%
  - name: wildcard
    basis: observed
    makefile: |
      %.up: %.a *.h ; @echo $^
      unused:
    files: {n.a: "", one.h: ""}
    args: [n.up]
    expect:
      stdout: |
        n.a one.h

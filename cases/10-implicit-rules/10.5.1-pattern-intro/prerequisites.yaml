section: 10.5.1
rule: A pattern rule applies only if all of its prerequisites, with or without `%`, exist or can be made.
cases:
  - name: all-present
    cites: [10.5.1/7, 10.5.1/9, 10.5.1/11, 10.5.3/31, 10.5.3/26, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: "", common: "", pre-n.b: ""}
    args: [n.up]
    expect:
      stdout: |
        n.a common pre-n.b
  - name: patterned-one-missing
    cites: [10.5.1/8, 10.5.1/10, 10.5.3/31, 10.5.3/26, 9.6/10, 9.2/8]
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
    cites: [10.5.1/8, 10.5.1/11, 10.5.3/31, 10.5.3/26, 9.6/10, 9.2/8]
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
    cites: [10.5.1/9, 10.5.1/11, 10.5.3/31, 10.5.3/26, 9.2/8, 4.2/15, 10.5.1/8]
    makefile: |
      %.up: %.a common pre-%.b ; @echo $^
      unused:
    files: {n.a: {age: 50}, pre-n.b: {age: 50}, n.up: {age: 30}, common: {age: 10}}
    args: [n.up]
    expect:
      stdout: |
        n.a common pre-n.b
  - name: only-fixed
    cites: [10.5.1/13, 10.5.1/14, 10.5.1/15, 10.5.3/12, 10.5.3/26, 9.2/8]
    makefile: |
      %.up: n.a ; @echo $@ $^
      unused:
    files: {n.a: ""}
    args: [any.up]
    expect:
      stdout: |
        any.up n.a
  - name: order-only
    cites: [10.5.1/1, 10.5.1/7, 4.3/7, 10.5.3/33, 10.5.3/26, 9.2/8, 10.5.1/8, 10.5.3/30, 4.3/5]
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
    basis: quirk
    note: A makefile that writes two `%` in a prerequisite wants the stem twice, so none relies on the literal one.
    makefile: |
      %.up: %.% ; @echo $^
      unused:
    files: {n.a: "", "n.%": ""}
    args: [n.up]
    expect:
      stdout: |
        n.%
  - name: wildcard
    cites: [4.4/13, 10.5.1/11, 10.5.3/31, 10.5.3/26, 9.2/8, 10.5.1/8]
    makefile: |
      %.up: %.a *.h ; @echo $^
      unused:
    files: {n.a: "", one.h: ""}
    args: [n.up]
    expect:
      stdout: |
        n.a one.h

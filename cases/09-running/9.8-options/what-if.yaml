section: 9.8
rule: The -W option makes a file count as just modified.
cites: [9.8/116, 9.8/118]
cases:
  - name: short-W
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [-W, x]
    expect:
      stdout: |
        a
  - name: short-W-joined
    basis: observed
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [-Wx]
    expect:
      stdout: |
        a
  - name: what-if
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [--what-if=x]
    expect:
      stdout: |
        a
  - name: what-if-separate
    basis: observed
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [--what-if, x]
    expect:
      stdout: |
        a
  - name: new-file
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [--new-file=x]
    expect:
      stdout: |
        a
  - name: assume-new
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: "", b: "", x: {age: 50}, y: {age: 50}}
    args: [--assume-new=x]
    expect:
      stdout: |
        a

section: 9.8
rule: The -o option makes a file count as very old.
cites: [9.8/62]
cases:
  - name: short-o
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [-o, x]
    expect:
      stdout: |
        b
  - name: short-o-joined
    basis: observed
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [-ox]
    expect:
      stdout: |
        b
  - name: old-file
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [--old-file=x]
    expect:
      stdout: |
        b
  - name: old-file-separate
    basis: observed
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [--old-file, x]
    expect:
      stdout: |
        b
  - name: assume-old
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [--assume-old=x]
    expect:
      stdout: |
        b
  - name: assume-old-separate
    basis: observed
    makefile: |
      all: a b
      a: x ; @echo a
      b: y ; @echo b
    files: {a: {age: 50}, b: {age: 50}, x: "", y: ""}
    args: [--assume-old, x]
    expect:
      stdout: |
        b

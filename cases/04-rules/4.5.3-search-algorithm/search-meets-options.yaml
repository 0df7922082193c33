section: 4.5.3
rule: >-
  Directory search works with the options and marks that change updating.
basis: observed
cases:
  - name: what-if-names-the-found-path
    makefile: |
      VPATH = d
      out: src ; @echo '$@ [$^]'
    files:
      d/src: {age: 20}
      out: {age: 10}
    args: [-W, d/src]
    expect:
      stdout: |
        out [d/src]

  - name: old-file-names-the-found-path
    makefile: |
      VPATH = d
      out: src ; @echo '$@ [$^]'
    files:
      out: {age: 20}
      d/src: {age: 10}
    steps:
      - args: [-s, -o, d/src]
        expect: {}
      - args: [-s]
        expect:
          stdout: |
            out [d/src]

  - name: touch-makes-a-local-file
    makefile: |
      VPATH = d
      out: src ; @echo '$@ [$^]'
    files:
      d/out: {age: 20}
      src: {age: 10}
    args: [-t]
    expect:
      stdout: |
        touch out
    writes: [out]

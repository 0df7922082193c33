section: 4.5.3
rule: >-
  Directory search works with the options and marks that change updating.
cases:
  - name: what-if-names-the-found-path
    cites: [4.5.1/10, 9.3/32, 10.5.3/12, 10.5.3/26, 9.8/116, 4.2/15]
    rule: '`-W` can name a prerequisite by the path where directory search finds it.'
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
    cites: [4.5.1/10, 9.8/62, 10.5.3/12, 10.5.3/26, 4.2/15]
    rule: '`-o` can name a prerequisite by the path where directory search finds it.'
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
    cites: [4.5.3/11, 9.3/18, 9.3/19, 4.5.1/3, 4.2/15]
    rule: '`-t` touches a stale target in the current directory, and not where it was found.'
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

section: 4.4.3
rule: A wildcard passes over what it may not read, without an error.
cases:
  - name: locked-folder-among-others
    basis: observed
    since: 4.3
    makefile: |
      all: ; @echo '[$(wildcard */*.c)]'
    files: {a/x.c: "", b: {dir: true, mode: "000"}, c/z.c: ""}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [a/x.c c/z.c]
  - name: pattern-in-a-locked-folder
    basis: observed
    makefile: |
      all: ; @echo '[$(wildcard d/*.c *.c)]'
    files: {x.c: "", d: {dir: true, mode: "000"}}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [x.c]
  - name: unreadable-file-matches
    cites: [4.4.3/4]
    rule: A file matches a wildcard whether or not it can be read.
    makefile: |
      all: ; @echo '[$(wildcard *.c)] [$(wildcard x.c)]'
    files: {x.c: {mode: "000"}}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [x.c] [x.c]
  - name: through-a-folder-that-cannot-be-listed
    basis: observed
    rule: Only the folder in which a wildcard stands needs to be listed.
    makefile: |
      all: ; @echo '[$(wildcard d/e/*.c)] [$(wildcard d/x.c)] [$(wildcard d/*.c)]'
    files: {d/x.c: "", d/e/y.c: "", d: {dir: true, mode: 111}}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [d/e/y.c] [d/x.c] []
  - name: real-path-in-a-locked-folder
    cites: [8.3/40, 8.3/42, 8.3/43, 8.3/4, 8.3/10, 8.3/12]
    rule: "`$(realpath)` drops a name that it may not resolve."
    makefile: |
      all: ; @echo '[$(notdir $(realpath d/y.c x.c))]'
    files: {x.c: "", d: {dir: true, mode: "000"}}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [x.c]

section: 4.4.3
rule: "`$(wildcard)` gives the existing files that match, and drops a pattern that matches none."
cases:
  - name: unmatched-pattern
    cites: [4.4.3/3, 4.4.3/4, 4.4.3/5]
    makefile: |
      all: ; @echo '[$(wildcard *.x *.t *.y)] [$(wildcard *.x)]'
    files:
      a.t: ""
    expect:
      stdout: |
        [a.t] []

  - name: plain-names
    cites: [4.4.3/4, 4.4.3/5, 4.4.3/8]
    makefile: |
      all: ; @echo '[$(wildcard here ruled folder)]'
      ruled: ;
    files:
      here: ""
      folder: {dir: true}
    expect:
      stdout: |
        [here folder]

  - name: trailing-slash-selects-folders
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(wildcard */)]'
    files:
      file: ""
      one: {dir: true}
      two: {dir: true}
    expect:
      stdout: |
        [one/ two/]

  - name: spelling-of-the-folder-is-kept
    basis: observed
    makefile: |
      all: ; @echo '[$(wildcard ./*.t d/../*.t)]'
    files:
      a.t: ""
      d: {dir: true}
    expect:
      stdout: |
        [./a.t d/../a.t]

  - name: tilde
    cites: [4.4/8, 4.4.3/4, 4.4.3/5]
    makefile: |
      all: ; @echo '[$(wildcard ~/a.t ~/b.t)]'
    files:
      a.t: ""
    expect:
      stdout: |
        [{{dir}}/a.t]

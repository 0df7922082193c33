section: 4.4.3
rule: "`$(wildcard)` sorts the matches of each pattern on their own."
cites: [4.4.3/7, 4.4.3/8, 4.4.3/4]
cases:
  - name: two-patterns
    since: 4.3
    makefile: |
      all: ; @echo '$(wildcard *.y *.x)'
    files:
      d.y: ""
      a.x: ""
      b.y: ""
      c.x: ""
    expect:
      stdout: |
        b.y d.y a.x c.x

  - name: duplicates-stay
    basis: observed
    makefile: |
      all: ; @echo '$(wildcard b.t *.t)'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        b.t a.t b.t

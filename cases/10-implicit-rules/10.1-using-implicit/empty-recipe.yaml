section: 10.1
rule: An empty recipe keeps implicit rules away from a target.
cites: [10.1/26, 10.5.3/12, 10.5.1/8]
cases:
  - name: semicolon
    makefile: |
      all: m.up n.up
      m.up: ;
      %.up: %.low ; @echo $@
    files: {m.low: "", n.low: ""}
    expect:
      stdout: |
        n.up

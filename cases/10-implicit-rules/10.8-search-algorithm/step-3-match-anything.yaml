section: 10.8
rule: Non-terminal match-anything rules are dropped when another pattern matches, and terminal ones are not.
cites: [10.8/10, 10.5.4/18, 9.2/8, 9.2/9, 10.5.1/8]
cases:
  - name: terminal-one-remains
    makefile: |
      %: %.one ; @echo loose
      %:: %.two ; @echo terminal
      %.up: %.gone ; @echo no
      unused:
    files: {n.up.one: "", n.up.two: "", n.one: "", n.two: ""}
    args: [n.up, n]
    expect:
      stdout: |
        terminal
        loose

section: 10.8
rule: The recipe of .DEFAULT is used only after the search has failed, and is no link in a chain.
cases:
  - name: chain-wins
    cites: [10.8/24, 10.8/27, 10.5.3/12, 9.2/8]
    makefile: |
      .DEFAULT: ; @echo default $@
      %.up: %.mid ; @echo $@
      %.mid: %.seed ; @echo $@
      unused:
    files: {n.seed: ""}
    args: [n.up]
    expect:
      stdout: |
        n.mid
        n.up
        {{lines}}
  - name: no-link
    cites: [10.8/24, 10.8/27, 10.8/28, 10.5.3/12, 9.2/8]
    makefile: |
      .DEFAULT: ; @echo default $@
      %.up: %.mid ; @echo $@
      %.mid: %.seed ; @echo $@
      unused:
    args: [n.up]
    expect:
      stdout: |
        default n.up

section: 10.5.5
rule: A pattern with neither prerequisites nor recipe, which every known suffix gets, only shuts out non-terminal match-anything rules.
cases:
  - name: built-in-suffix
    cites: [10.5.5/24, 10.5.5/26, 10.5.5/27, 10.7/30, 10.5.3/12, 9.8/77, 9.6/10, 9.2/8, 10.5.1/8, 10.5.5/18, 10.2/8]
    makefile: |
      %: %.raw ; @echo $@
      unused:
    files: {n.h.raw: "", n.up.raw: ""}
    steps:
      - args: [n.h]
        expect:
          stderr: |
            make: *** No rule to make target 'n.h'.  Stop.
          status: 2
          stderr_has: [n.h]
      - args: [-r, n.h]
        expect:
          stdout: |
            n.h
  - name: added-suffix
    cites: [10.5.5/18, 10.5.5/27, 10.5.3/12, 10.7/24, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      .SUFFIXES: .up
      %: %.raw ; @echo $@
      unused:
    files: {n.h.raw: "", n.up.raw: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - makefile: |
          %: %.raw ; @echo $@
          unused:
        args: [n.up]
        expect:
          stdout: |
            n.up
  - name: written-by-the-makefile
    cites: [10.8/10, 10.8/11, 10.5.5/18, 10.5.5/19, 9.6/10, 9.2/8, 10.5.1/8, 10.5.3/12]
    makefile: |
      %.up:
      %: %.raw ; @echo $@
      unused:
    files: {n.h.raw: "", n.up.raw: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - makefile: |
          %: %.raw ; @echo $@
          unused:
        args: [n.up]
        expect:
          stdout: |
            n.up
  - name: other-rules-still-apply
    cites: [10.5.5/25, 10.8/11, 10.5.3/12, 9.2/8, 10.5.1/8]
    makefile: |
      %.up:
      %.up: %.up.raw ; @echo $@
      unused:
    files: {n.h.raw: "", n.up.raw: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up

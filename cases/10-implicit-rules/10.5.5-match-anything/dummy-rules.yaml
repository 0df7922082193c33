section: 10.5.5
rule: A pattern with neither prerequisites nor recipe, which every known suffix gets, only shuts out non-terminal match-anything rules.
cases:
  - name: built-in-suffix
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
    makefile: |
      %.up:
      %.up: %.up.raw ; @echo $@
      unused:
    files: {n.h.raw: "", n.up.raw: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up

section: 4.6
rule: A target that no recipe creates runs every time, but only `.PHONY` keeps a file of that name from stopping it.
cases:
  - name: undeclared
    makefile: |
      tidy: ; @echo tidy
    steps:
      - expect:
          stdout: |
            tidy
      - expect:
          stdout: |
            tidy
      - files:
          tidy: ""
        expect:
          stdout: |
            make: 'tidy' is up to date.

  - name: declared
    makefile: |
      .PHONY: tidy
      tidy: ; @echo tidy
    files:
      tidy: ""
    expect:
      stdout: |
        tidy

  - name: once-in-a-run
    basis: observed
    makefile: |
      .PHONY: tidy
      a b: tidy ; @echo $@
      tidy: ; @echo tidy
    args: [a, b]
    expect:
      stdout: |
        tidy
        a
        b

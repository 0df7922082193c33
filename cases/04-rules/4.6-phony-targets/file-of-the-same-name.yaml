section: 4.6
rule: A target that no recipe creates runs every time, but only `.PHONY` keeps a file of that name from stopping it.
cases:
  - name: undeclared
    cites: [4.6/3, 4.6/6, 4.6/7, 4.6/8]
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
    cites: [4.6/2, 4.6/9, 4.6/10]
    makefile: |
      .PHONY: tidy
      tidy: ; @echo tidy
    files:
      tidy: ""
    expect:
      stdout: |
        tidy

  - name: once-in-a-run
    cites: [6.11/17, 9.2/9, 4.3/2, 10.5.3/12, 4.10/4]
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

section: 4.9
rule: Errors are ignored in the recipes of the prerequisites of `.IGNORE`, or in all recipes if it has none.
cases:
  - name: listed-target-only
    cites: [4.9/28, 5.5/14, 5.5/17, 10.5.3/12, 9.2/9, 4.2/15, 4.3/2, 4.10/4]
    makefile: |
      .IGNORE: a
      all: a b
      a b:
      	@exit 3
      	@echo $@ goes on
    steps:
      - args: [a, b]
        expect:
          stdout: |
            a goes on
          stderr: |
            make: [Makefile:4: a] Error 3 (ignored)
            make: *** [Makefile:4: b] Error 3
          status: 2
      - files: {b: ""}
        expect:
          stdout: |
            a goes on
          stderr: |
            {{lines}}

  - name: all-targets-and-its-recipe-is-unused
    cites: [4.9/29, 4.9/30, 5.5/14, 4.3/2]
    makefile: |
      all: a ; @echo all
      a: ; @exit 3
      .IGNORE: ; @echo unused
    expect:
      stdout: |
        all
      stderr: |
        make: [Makefile:2: a] Error 3 (ignored)

  - name: not-inherited
    cites: [4.9/28, 5.5/16, 5.5/17, 4.2/15, 5.2/1, 4.3/2]
    makefile: |
      .IGNORE: all
      all: a ; @echo all
      a: ; exit 3
    steps:
      - expect:
          stdout: |
            exit 3
          stderr: |
            make: *** [Makefile:3: a] Error 3
          status: 2
      - files: {a: ""}
        expect:
          stdout: |
            all

section: 3.2
rule: Make reads the first that exists of `GNUmakefile`, `makefile` and `Makefile`, and no other.
cases:
  - name: in-order
    cites: [3.2/1, 9.1/4, 6.5/12]
    requires: [case-sensitive-names]
    makefile: |
      x = capital
      all: ; @echo $(x)
    files:
      GNUmakefile: |
        all: ; @echo gnu $(x)
      makefile: |
        all: ; @echo lower $(x)
    steps:
      - expect:
          stdout: |
            gnu
      - remove: [GNUmakefile]
        expect:
          stdout: |
            lower
      - remove: [makefile]
        expect:
          stdout: |
            capital

  - name: an-empty-first-choice-still-wins
    cites: [3.2/1, 9.1/4, B/23]
    makefile: |
      all: ; @echo capital
    steps:
      - expect:
          stdout: |
            capital
      - files:
          GNUmakefile: ""
        expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2

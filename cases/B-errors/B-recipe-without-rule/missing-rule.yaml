section: B
rule: A line whose first character other than whitespace is a semicolon is a fatal error.
cites: [B/18, 9/7]
cases:
  - name: first-column
    makefile: |
      all: ; @echo ran
      v = 1
      ;
    steps:
      - expect:
          stderr: |
            Makefile:3: *** missing rule before recipe.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: after-spaces-and-a-rule
    makefile: |
      all:
        ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing rule before recipe.  Stop.
          status: 2
      - makefile: |
          all:; @echo ran
        expect:
          stdout: |
            ran

  - name: after-an-empty-expansion
    basis: quirk
    note: GNU make drops a line that expands to nothing before its semicolon, and a real rule would have a colon there.
    makefile: |
      $(none) ; @echo never
      all: ; @echo ran
    expect:
      stdout: |
        ran

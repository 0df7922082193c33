section: 6.4
rule: The command line beats the makefile, which beats the environment, which beats a built-in value.
cases:
  - name: each-layer-in-turn
    cites: [6.10/2, 6.10/3, 9.5/2, 10.3/2]
    makefile: |
      all:
      	@echo '[$(RM)]'
    steps:
      - env: {RM: env}
        expect:
          stdout: |
            [env]
      - makefile: |
          RM = file
          all:
          	@echo '[$(RM)]'
        env: {RM: env}
        expect:
          stdout: |
            [file]
      - args: [RM=cli]
        env: {RM: env}
        expect:
          stdout: |
            [cli]
  - name: command-line-beats-every-operator
    cites: [6.7/1, 9.5/2]
    since: 4.0
    makefile: |
      a = f
      b := f
      c ::= f
      d += f
      e != echo f
      all:
      	@echo '[$(a)] [$(b)] [$(c)] [$(d)] [$(e)]'
    args: [a=1, b=2, c=3, d=4, e=5]
    expect:
      stdout: |
        [1] [2] [3] [4] [5]
  - name: ignored-simple-assignment-is-still-expanded
    basis: quirk
    note: GNU make runs the side effects of an assignment that it then ignores, and a make may as well skip them.
    makefile: |
      v := $(shell echo ran >log)
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
      files: {log: "ran\n"}

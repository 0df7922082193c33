section: 6.2.4
rule: A value from the environment, the command line or the built-in set makes `?=` do nothing.
cases:
  - name: environment
    cites: [6.2.4/2, 6.2.4/4, 6.10/2]
    makefile: |
      a ?= file
      b ?= file
      all:
      	@echo '[$(a)] [$(b)]'
    env: {a: env, b: ""}
    expect:
      stdout: |
        [env] []
  - name: command-line
    cites: [6.2.4/2, 9.5/2]
    makefile: |
      a ?= file
      b ?= file
      all:
      	@echo '[$(a)] [$(b)]'
    args: [a=cli, b=]
    expect:
      stdout: |
        [cli] []
  - name: built-in
    cites: [6.2.4/3, 8.11/9, 10.3/3, 8.2/32, 10.3/36]
    makefile: |
      RM ?= erase
      all:
      	@echo '[$(filter erase,$(RM))]'
    steps:
      - expect:
          stdout: |
            []
      - args: [-R]
        expect:
          stdout: |
            [erase]
  - name: bare-export-defines-it
    basis: quirk
    note: GNU make defines a variable as a side effect of exporting it, so that a later `?=` does nothing. Makefiles work around this.
    rule: A variable that `export` has named counts as defined, so `?=` does not set it.
    makefile: |
      export v
      v ?= x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []

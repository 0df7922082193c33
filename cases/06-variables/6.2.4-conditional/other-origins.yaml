section: 6.2.4
rule: A value from the environment, the command line or the built-in set makes `?=` do nothing.
cases:
  - name: environment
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
    basis: observed
    makefile: |
      export v
      v ?= x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []

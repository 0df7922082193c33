section: 3.2
rule: Without a makefile, make needs a goal and has only its built-in rules.
cases:
  - name: built-in-rule-with-a-goal
    cites: [3.2/8, 3.5/22, 2.5/2, 10.2/11, 9.3/5]
    files:
      tool.c: ""
    args: [-n, tool.o]
    expect:
      stdout: |
        {{any}} -c {{any}}tool.c{{any}}

  - name: goal-is-required
    cites: [3.2/7, 3.2/8, B/22, 3.2/10]
    files:
      build.mk: |
        all: ; @echo built
    steps:
      - expect:
          stderr: |
            make: *** No targets specified and no makefile found.  Stop.
          status: 2
      - args: [-f, build.mk]
        expect:
          stdout: |
            built

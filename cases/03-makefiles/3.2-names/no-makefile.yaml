section: 3.2
rule: Without a makefile, make needs a goal and has only its built-in rules.
cases:
  - name: built-in-rule-with-a-goal
    files:
      tool.c: ""
    args: [-n, tool.o]
    expect:
      stdout: |
        {{any}} -c {{any}}tool.c{{any}}

  - name: goal-is-required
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

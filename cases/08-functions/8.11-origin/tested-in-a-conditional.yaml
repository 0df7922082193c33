section: 8.11
rule: A conditional on `origin` chooses which earlier values an assignment replaces.
cases:
  - name: only-the-environment-is-replaced
    cites: [8.11/11, 8.11/22, 8.11/23, 6.7/2, 7.2/12, 9.5/1, 8.11/14, 6.10/2, 6.10/3]
    makefile: |
      ifeq ($(origin MODE),environment)
      override MODE = reset
      endif
      all: ; @echo $(MODE)
    env: {MODE: env}
    steps:
      - expect: {stdout: "reset\n"}
      - args: [MODE=arg]
        expect: {stdout: "arg\n"}
  - name: environment-is-replaced-under-e
    cites: [8.11/12, 8.11/25, 6.7/5, 8.2/29, 7.2/18, 8.11/13, 6.10/3, 6.10/4]
    makefile: |
      MODE = file
      ifneq ($(findstring environment,$(origin MODE)),)
      override MODE = reset
      endif
      all: ; @echo $(MODE)
    env: {MODE: env}
    steps:
      - args: [-e]
        expect: {stdout: "reset\n"}
      - expect: {stdout: "file\n"}
  - name: only-the-built-in-value-is-replaced
    cites: [8.11/9, 8.11/10, 8.11/11, 7.2/12, 8.11/13, 6.10/2, 10.3/2]
    makefile: |
      ifeq ($(origin CC),default)
      CC = own
      endif
      all: ; @echo $(CC) $(origin CC)
    steps:
      - expect: {stdout: "own file\n"}
      - env: {CC: users}
        expect: {stdout: "users environment\n"}
  - name: same-after-a-restart
    cites: [8.11/8, 8.11/14, 3.5/6, 10.5.3/12, 5.7.2/16, 8.11/11, 6.2.2/4, 3.3/22, 3.5/5, 9.5/1]
    rule: A restart changes the origin of no variable.
    makefile: |
      before := $(origin own)
      export own = 1
      all: ; @echo $(before), $(origin arg), $(origin env)
      include gen.mk
      gen.mk: ; @touch $@
    args: [arg=1]
    env: {env: "1"}
    expect:
      stdout: |
        undefined, command line, environment
    writes: [gen.mk]

section: 6.10
rule: Make adds no locale settings to the environment, and changes none.
cases:
  - name: none-given
    cites: [6.10/10, 8.11/8]
    makefile: |
      all: ; @echo $(origin LC_CTYPE) "[$$LC_CTYPE]"
    env: {LC_ALL: ""}
    expect:
      stdout: |
        undefined []
  - name: one-given
    cites: [6.10/2, 6.10/10, 8.11/11]
    makefile: |
      all: ; @echo $(origin LC_CTYPE) "[$$LC_CTYPE]"
    env: {LC_ALL: "", LC_CTYPE: C}
    expect:
      stdout: |
        environment [C]

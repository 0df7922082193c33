section: 6.10
rule: Make adds no locale settings to the environment, and changes none.
cases:
  - name: none-given
    makefile: |
      all: ; @echo $(origin LC_CTYPE) "[$$LC_CTYPE]"
    env: {LC_ALL: ""}
    expect:
      stdout: |
        undefined []
  - name: one-given
    makefile: |
      all: ; @echo $(origin LC_CTYPE) "[$$LC_CTYPE]"
    env: {LC_ALL: "", LC_CTYPE: C}
    expect:
      stdout: |
        environment [C]

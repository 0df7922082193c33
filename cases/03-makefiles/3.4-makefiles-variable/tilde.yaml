section: 3.4
rule: A name in MAKEFILES may begin with `~`.
basis: observed
cases:
  - name: home-directory
    since: 4.0
    makefile: |
      all: ; @echo '$(v)'
    files:
      part.mk: |
        v = found
    env: {MAKEFILES: "~/part.mk"}
    expect:
      stdout: |
        found

section: 4.4
rule: Brackets in a wildcard are those of the shell.
basis: observed
cases:
  - name: character-class
    makefile: |
      all:
      	@echo $(wildcard f[[:digit:]] g[![:upper:]])
    files: {f1: "", fa: "", gB: "", gb: ""}
    expect:
      stdout: |
        f1 gb
  - name: never-closed
    makefile: |
      all:
      	@echo '$(wildcard a[b*)'
    files: {"a[bc": "", ab: ""}
    expect:
      stdout: |
        a[bc

section: 6.14
rule: "`.RECIPEPREFIX` may be set on the command line, like any variable."
since: 3.82
cites: [6.14/21, 9.5/1]
cases:
  - name: command-line
    makefile: |
      all:
      >@echo ran
    args: [".RECIPEPREFIX=>"]
    expect:
      stdout: |
        ran

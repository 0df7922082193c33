section: 4.9
rule: With `.ONESHELL`, all lines of a recipe go to one shell.
cites: [4.9/56, 5.3.1/4, 5.3.1/7]
cases:
  - name: mentioned-after-the-rule
    since: 3.82
    makefile: |
      all:
      	@v=kept
      	echo "[$$v]"
      .ONESHELL:
    expect:
      stdout: |
        [kept]

  - name: each-target-has-its-own-shell
    since: 3.82
    makefile: |
      .ONESHELL:
      all: dep
      	@w=mine
      	echo "[$$v] [$$w]"
      dep:
      	@v=lost
    expect:
      stdout: |
        [] [mine]

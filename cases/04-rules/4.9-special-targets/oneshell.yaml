section: 4.9
rule: With `.ONESHELL`, all lines of a recipe go to one shell.
cases:
  - name: mentioned-after-the-rule
    cites: [4.9/56, 5.3.1/4, 5.3.1/7]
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
    cites: [4.9/56, 5.3.1/4, 5.3.1/7, 4.3/2]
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

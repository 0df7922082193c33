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
  - name: every-class
    makefile: |
      all:
      	@echo 'alnum $(wildcard f[[:alnum:]])'
      	@echo 'alpha $(wildcard f[[:alpha:]])'
      	@echo 'lower $(wildcard f[[:lower:]])'
      	@echo 'upper $(wildcard f[[:upper:]])'
      	@echo 'punct $(wildcard f[[:punct:]])'
      	@echo 'xdigit $(wildcard f[[:xdigit:]])'
      	@echo '$(wildcard f[[:blank:]]x) $(wildcard f[[:space:]]x)'
    files: {f1: "", fG: "", fa: "", "f~": "", "f x": ""}
    expect:
      stdout: |
        alnum f1 fG fa
        alpha fG fa
        lower fa
        upper fG
        punct f~
        xdigit f1 fa
        f x f x
  - name: caret-negates
    makefile: |
      all:
      	@echo $(wildcard f[^a])
    files: {fa: "", fb: ""}
    expect:
      stdout: |
        fb
  - name: quoted-and-leading-bracket
    makefile: |
      all:
      	@echo '$(wildcard f[]a]) $(wildcard g[a\]]) $(wildcard h[a-])'
    files: {"f]": "", fa: "", "g]": "", h-: "", hb: ""}
    expect:
      stdout: |
        f] fa g] h-
  - name: several-stars-at-the-end
    makefile: |
      all:
      	@echo $(wildcard f**)
    files: {f: ""}
    expect:
      stdout: |
        f
  - name: negation-is-not-in-the-set
    makefile: |
      all:
      	@echo '$(wildcard f[!a]) $(wildcard g[!]])'
    files: {"f!": "", "f[": "", fa: "", "g]": "", gb: ""}
    expect:
      stdout: |
        f! f[ gb

section: 4.4
rule: Brackets in a wildcard are those of the shell.
cases:
  - name: character-class
    rule: A set in brackets may hold a character class, and may be negated.
    basis: observed
    makefile: |
      all:
      	@echo $(wildcard f[[:digit:]] g[![:upper:]])
    files: {f1: "", fa: "", gC: "", gb: ""}
    expect:
      stdout: |
        f1 gb
  - name: never-closed
    rule: A bracket that is never closed matches itself.
    basis: quirk
    note: The pattern is malformed, and C libraries differ on it.
    makefile: |
      all:
      	@echo '$(wildcard a[b*)'
    files: {"a[bc": "", ab: ""}
    expect:
      stdout: |
        a[bc
  - name: every-class
    rule: Each POSIX character class matches its own characters.
    basis: observed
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
    rule: A `^` at the start of a set negates it.
    basis: observed
    makefile: |
      all:
      	@echo $(wildcard f[^a])
    files: {fa: "", fb: ""}
    expect:
      stdout: |
        fb
  - name: quoted-and-leading-bracket
    rule: A `]` that is first or quoted, and a `-` that is last, are members of the set.
    basis: observed
    makefile: |
      all:
      	@echo '$(wildcard f[]a]) $(wildcard g[a\]]) $(wildcard h[a-])'
    files: {"f]": "", fa: "", "g]": "", h-: "", hb: ""}
    expect:
      stdout: |
        f] fa g] h-
  - name: several-stars-at-the-end
    rule: Each of several stars may match nothing.
    cites: [4.4/2, 4.4.3/4]
    makefile: |
      all:
      	@echo $(wildcard f**)
    files: {f: ""}
    expect:
      stdout: |
        f
  - name: negation-is-not-in-the-set
    rule: The `!` that negates a set is not a member of it, and a `]` right after it is.
    cites: [4.4/2, 4.4.3/4, 4.4.3/7]
    makefile: |
      all:
      	@echo '$(wildcard f[!a]) $(wildcard g[!]])'
    files: {"f!": "", "f[": "", fa: "", "g]": "", gb: ""}
    expect:
      stdout: |
        f! f[ gb

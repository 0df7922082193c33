section: 8.1
rule: The call's own delimiters may appear in an argument in pairs, and the other kind singly.
cases:
  - name: pair-of-parentheses
    cites: [8.1/9, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst (a),<a>,f(a))]'
    expect:
      stdout: |
        [f<a>]

  - name: pair-hides-a-comma
    basis: observed
    makefile: |
      all:
      	@echo '[$(subst (a,b),pair,f(a,b))]'
      	@echo '[${subst {a,b},pair,f{a,b}}]'
    expect:
      stdout: |
        [fpair]
        [fpair]

  - name: lone-brace-in-parentheses
    cites: [8.1/9, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst {,<,a{b)]'
      	@echo '[$(subst },>,a}b)]'
    expect:
      stdout: |
        [a<b]
        [a>b]

  - name: lone-parenthesis-in-braces
    cites: [8.1/9, 8.2/2]
    makefile: |
      all:
      	@echo '[${subst (,<,a(b}]'
      	@echo '[${subst ),>,a)b}]'
    expect:
      stdout: |
        [a<b]
        [a>b]

  - name: other-kind-does-not-hide-a-comma
    basis: quirk
    note: GNU make splits at a comma between delimiters of the other kind, which no makefile intends.
    makefile: |
      all:
      	@echo '[$(subst {a,b},x{a)]'
    expect:
      stdout: |
        [xb}]

  - name: first-unmatched-closer-ends-the-call
    cites: [8.1/9, 8.1/11, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a,o,cat)hat)]'
    expect:
      stdout: |
        [cothat)]

section: 7.2
rule: >-
  Directives are told from rules and assignments by what follows their first word, in skipped text too.
cases:
  - name: define-as-a-prerequisite-in-skipped-text
    cites: [7.2/42, 10.5.3/12, 7.2/20, 7.2/21]
    rule: In skipped text, a prerequisite named `define` starts no definition.
    makefile: |
      ifdef no
      x: define
      endif
      all: ; @echo '$@'
    expect:
      stdout: |
        all

  - name: modified-define-in-skipped-text
    since: 3.82
    basis: quirk
    note: No real makefile has a lone `endif` in the body of a skipped `define` with two modifiers.
    rule: In skipped text, a `define` with modifiers still hides the directives in its body.
    makefile: |
      ifdef no
      override export define v
      endif
      endef
      endif
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all []

  - name: variable-named-define-in-skipped-text
    cites: [7.2/42, 10.5.3/12, 7.2/20, 7.2/21]
    since: 3.82
    rule: In skipped text, an assignment to a variable named `define` starts no definition.
    makefile: |
      ifdef no
      define = 1
      endif
      all: ; @echo '$@'
    expect:
      stdout: |
        all

  - name: variables-named-like-conditionals
    cites: [6/8, 6.5/1, 7.2/38, 7.2/31, 6.6/3, 6.2.4/2, 7.2/21]
    rule: Inside a conditional, an assignment to a variable named `else` or `endif` is no directive.
    makefile: |
      ifndef unset
      ifdef = 1
      else := 2
      endif += 3
      include ?= 4
      endif
      all: ; @echo $(ifdef) $(else) $(endif) $(include)
    expect:
      stdout: |
        1 2 3 4

  - name: equals-sign-in-a-test
    cites: [7.2/11, 7.2/12, 6/8, 10.5.3/12, 7.2/6]
    rule: An `=` or `:=` in the arguments of `ifeq` does not make the line an assignment.
    makefile: |
      ifeq (a=b,a=b)
      v = yes
      else ifeq (a:=b,c)
      v = no
      endif
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [yes]

  - name: operator-characters-end-a-name
    cites: [6/8, 6.5/4, 6.5/1]
    since: 4.0
    rule: A name may end in `+`, `?` or `!` if a blank separates it from the operator.
    makefile: |
      a+ = 1
      b? := 2
      c! ::= 3
      all: ; @echo '$(a+) $(b?) $(c!)'
    expect:
      stdout: |
        1 2 3

  - name: escaped-hash-in-a-target-value
    cites: [3.1/17, 6.11/9, 10.5.3/12, 6.11/4]
    rule: In a target-specific value, `\#` is a number sign on either side of a semicolon.
    erratum: comment-in-target-value
    note: The manual has `\#` stand for a number sign. After a semicolon in a target-specific value, GNU make does not look for comments, and keeps the backslash.
    makefile: |
      all: v = a\#b;c\#d
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [a#b;c#d]
    gnu:
      stdout: |
        all [a#b;c\#d]

  - name: continued-target-value-after-a-semicolon
    since: 3.82
    rule: A target-specific value may be continued after a semicolon.
    basis: observed
    makefile: |
      all: v = a; \
        b
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [a; b]

section: 7.2
rule: >-
  Directives are told from rules and assignments by what follows their first word, in skipped text too.
cases:
  - name: define-as-a-prerequisite-in-skipped-text
    basis: observed
    makefile: |
      ifdef no
      x: define
      endif
      all: ; @echo '$@'
    expect:
      stdout: |
        all

  - name: modified-define-in-skipped-text
    basis: observed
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
    basis: observed
    makefile: |
      ifdef no
      define = 1
      endif
      all: ; @echo '$@'
    expect:
      stdout: |
        all

  - name: variables-named-like-conditionals
    basis: observed
    makefile: |
      ifdef = 1
      else := 2
      endif += 3
      include ?= 4
      all: ; @echo $(ifdef) $(else) $(endif) $(include)
    expect:
      stdout: |
        1 2 3 4

  - name: equals-sign-in-a-test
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
    basis: observed
    makefile: |
      a+ = 1
      b? := 2
      c! ::= 3
      all: ; @echo '$(a+) $(b?) $(c!)'
    expect:
      stdout: |
        1 2 3

  - name: escaped-hash-in-a-target-value
    basis: observed
    makefile: |
      all: v = a\#b;c\#d
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [a#b;c\#d]

  - name: continued-target-value-after-a-semicolon
    basis: observed
    makefile: |
      all: v = a; \
        b
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [a; b]

section: 4.2
rule: The first recipe line may follow a semicolon on the rule's own line.
cases:
  - name: tabbed-lines-continue-it
    makefile: |
      all: ; echo one
      	echo two
    expect:
      stdout: |
        echo one
        one
        echo two
        two

  - name: later-punctuation-is-recipe-text
    makefile: |
      all: ; @echo a:b=c; echo d | cat
    expect:
      stdout: |
        a:b=c
        d

  - name: inside-a-reference
    basis: observed
    makefile: |
      all: $(subst ;, ,a;b) ; @echo all
      a b: ; @echo $@
    expect:
      stdout: |
        a
        b
        all

  - name: from-a-variable
    basis: observed
    makefile: |
      rest = dep ; @echo all
      all: $(rest)
      dep: ; @echo dep
    expect:
      stdout: |
        dep
        all

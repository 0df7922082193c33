section: 4.2
rule: The first recipe line may follow a semicolon on the rule's own line.
cases:
  - name: tabbed-lines-continue-it
    cites: [4.2/1, 4.2/5, 4.2/6, 4.2/7, 5.2/1]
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
    cites: [4.2/6, 4.2/7, 4.2/18]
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
    cites: [3.8/6, 3.8/9, 4.2/6, 4.3/2]
    makefile: |
      rest = dep ; @echo all
      all: $(rest)
      dep: ; @echo dep
    expect:
      stdout: |
        dep
        all

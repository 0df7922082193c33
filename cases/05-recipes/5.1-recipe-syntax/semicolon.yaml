section: 5.1
rule: The first recipe line may follow the prerequisites after a semicolon.
cases:
  - name: followed-by-tab-lines
    makefile: |
      all: dep ; @echo one
      	@echo two
      dep:;@echo zero
    expect:
      stdout: |
        zero
        one
        two
  - name: later-semicolons-go-to-the-shell
    makefile: |
      all: ;echo a; echo b
    expect:
      stdout: |
        echo a; echo b
        a
        b
  - name: equals-and-colon-are-recipe-text
    makefile: |
      all: ; @echo k=v a:b
    expect:
      stdout: |
        k=v a:b
  - name: hash-is-recipe-text
    makefile: |
      all: ; @echo 'a # b'
    expect:
      stdout: |
        a # b
  - name: semicolon-inside-a-comment
    makefile: |
      all: # ; @echo hidden
      	@echo shown
    expect:
      stdout: |
        shown
  - name: semicolon-from-a-variable
    basis: observed
    makefile: |
      rest = ; @echo expanded
      all: $(rest)
    expect:
      stdout: |
        expanded

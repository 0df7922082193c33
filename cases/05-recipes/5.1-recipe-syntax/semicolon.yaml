section: 5.1
rule: The first recipe line may follow the prerequisites after a semicolon.
cases:
  - name: followed-by-tab-lines
    cites: [5.1/5, 4.3/2]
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
    cites: [5.1/4, 5.1/5, 5.2/1]
    makefile: |
      all: ;echo a; echo b
    expect:
      stdout: |
        echo a; echo b
        a
        b
  - name: equals-and-colon-are-recipe-text
    cites: [5.1/4, 5.1/5]
    makefile: |
      all: ; @echo k=v a:b
    expect:
      stdout: |
        k=v a:b
  - name: hash-is-recipe-text
    cites: [5.1/5, 5.1/10, 4.2/7]
    makefile: |
      all: ; @echo 'a # b'
    expect:
      stdout: |
        a # b
  - name: semicolon-inside-a-comment
    cites: [3.1/14, 3.1/15]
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

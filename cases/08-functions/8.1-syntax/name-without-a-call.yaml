section: 8.1
rule: Without a literal function name followed by a blank, the text is a variable reference.
cases:
  - name: variable-named-like-a-function
    makefile: |
      sort = mine
      words = also mine
      all:
      	@echo '[$(sort)]'
      	@echo '[$(words $(words))]'
    expect:
      stdout: |
        [mine]
        [2]

  - name: unknown-name-is-empty
    basis: observed
    makefile: |
      all:
      	@echo '[$(frobnicate a,b)]'
    expect:
      stdout: |
        []

  - name: longer-name-is-not-the-function
    basis: observed
    makefile: |
      all:
      	@echo '[$(sorted b a)]'
      	@echo '[$(SORT b a)]'
    expect:
      stdout: |
        []
        []

  - name: blank-before-the-name
    basis: observed
    makefile: |
      all:
      	@echo '[$( sort b a)]'
    expect:
      stdout: |
        []

  - name: comma-after-the-name
    basis: observed
    makefile: |
      all:
      	@echo '[$(subst,a,o,cat)]'
    expect:
      stdout: |
        []

  - name: name-cannot-be-computed
    section: 6.3.2
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(sort$(blank)b a)]'
    expect:
      stdout: |
        []

section: 8.1
rule: Without a literal function name followed by a blank, the text is a variable reference.
cases:
  - name: variable-named-like-a-function
    cites: [8.1/7, 6.1/1, 8.2/53]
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
    basis: quirk
    note: GNU make silently gives nothing for a misspelt function, which is only ever a makefile's mistake.
    makefile: |
      all:
      	@echo '[$(sorted b a)]'
      	@echo '[$(SORT b a)]'
    expect:
      stdout: |
        []
        []

  - name: blank-before-the-name
    basis: quirk
    note: GNU make silently gives nothing for a call with a blank before the name, which is only ever a makefile's mistake.
    makefile: |
      all:
      	@echo '[$( sort b a)]'
    expect:
      stdout: |
        []

  - name: comma-after-the-name
    basis: quirk
    note: GNU make silently gives nothing for a call with a comma after the name, which is only ever a makefile's mistake.
    makefile: |
      all:
      	@echo '[$(subst,a,o,cat)]'
    expect:
      stdout: |
        []

  - name: name-cannot-be-computed
    cites: [6.3.2/22, 6.3.2/23, 6.5/12, 8.1/7]
    section: 6.3.2
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(sort$(blank)b a)]'
    expect:
      stdout: |
        []

section: 4.2
rule: The colon of a rule may come out of a variable.
basis: observed
cases:
  - name: separator-alone
    makefile: |
      sep = :
      all $(sep) dep
      	@echo all
      dep$(sep) ; @echo dep
    expect:
      stdout: |
        dep
        all

  - name: whole-rule-line
    makefile: |
      line = all: dep
      $(line) more
      	@echo '[$^]'
    files:
      dep: ""
      more: ""
    expect:
      stdout: |
        [dep more]

  - name: among-the-prerequisites
    makefile: |
      rest = %.t: %.in
      a.t: $(rest) ; @echo '[$^]'
    files:
      a.in: ""
    expect:
      stdout: |
        [a.in]

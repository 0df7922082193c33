section: 4.2
rule: The colon of a rule may come out of a variable.
cases:
  - name: separator-alone
    cites: [3.8/6, 3.8/7, 10.5.3/34, 4.3/2, 10.5.1/8]
    makefile: |
      sep = :
      all $(sep) a.out
      	@echo all
      %.out$(sep) ; @echo $*
    expect:
      stdout: |
        a
        all

  - name: whole-rule-line
    cites: [3.8/6, 3.8/7, 10.5.3/26, 10.5.3/31]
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
    cites: [3.8/6, 3.8/7, 4.12.1/1, 10.5.3/26, 4.12.1/6]
    makefile: |
      rest = %.t: %.in
      a.t: $(rest) ; @echo '[$^]'
    files:
      a.in: ""
    expect:
      stdout: |
        [a.in]

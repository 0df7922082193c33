section: 10.8
rule: A rule that does not apply gives the target no prerequisites.
cites: [10.5.1/8, 10.5.1/9, 10.8/17, 10.8/32, 10.5.3/26]
cases:
  - name: next-rule-has-none
    erratum: rejected-rule-prerequisites-stay
    note: >-
      In the search algorithm only the rule that applies gives its prerequisites to the target. When that
      rule has none, GNU make gives the target those that it had found for the rule that it rejected last.
    makefile: |
      %.out: %.in %.missing
      	@echo first
      %.out:
      	@echo 'second [$^]'
      all: n.out
    files: {n.in: ""}
    expect:
      stdout: |
        second []
    gnu:
      stdout: |
        second [n.in]

section: 6.1
rule: "`$$` stands for one dollar sign."
cases:
  - name: in-a-recipe
    cites: [6.1/2]
    makefile: |
      v = no
      all:
      	@echo '$$v $$(v) $$$$'
    expect:
      stdout: |
        $v $(v) $$
  - name: in-file-names
    cites: [6.1/2, 10.5.3/12, 4.3/2, 4.2/9]
    makefile: |
      all: a$$b
      a$$b:
      	@echo '$@'
    expect:
      stdout: |
        a$b
  - name: followed-by-a-reference
    cites: [6.1/1, 6.1/2, 6.1/9]
    makefile: |
      n = 5
      all:
      	@echo '$$$(n) $$$n'
    expect:
      stdout: |
        $5 $5
  - name: backslash-does-not-quote-a-dollar
    cites: [6.1/1, 6.1/2, 5.1.2/4]
    makefile: |
      v = x
      all:
      	@printf '%s\n' '\$(v)'
    expect:
      stdout: |
        \x
  - name: lone-dollar-ending-a-value
    rule: A dollar sign at the very end of a value stands for itself.
    basis: observed
    since: 4.2
    makefile: |
      a = cost$
      b := cost$
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [cost$] [cost$]

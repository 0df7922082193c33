section: 6.1
rule: "`$$` stands for one dollar sign."
cases:
  - name: in-a-recipe
    makefile: |
      v = no
      all:
      	@echo '$$v $$(v) $$$$'
    expect:
      stdout: |
        $v $(v) $$
  - name: in-file-names
    makefile: |
      all: a$$b
      a$$b:
      	@echo '$@'
    expect:
      stdout: |
        a$b
  - name: followed-by-a-reference
    makefile: |
      n = 5
      all:
      	@echo '$$$(n) $$$n'
    expect:
      stdout: |
        $5 $5
  - name: backslash-does-not-quote-a-dollar
    makefile: |
      v = x
      all:
      	@printf '%s\n' '\$(v)'
    expect:
      stdout: |
        \x
  - name: lone-dollar-ending-a-value
    since: 4.2
    basis: observed
    makefile: |
      a = cost$
      b := cost$
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [cost$] [cost$]

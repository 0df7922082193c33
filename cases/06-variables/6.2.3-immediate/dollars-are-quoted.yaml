section: 6.2.3
rule: "`:::=` doubles each dollar sign of the expanded text, so a later use gives that text back."
since: 4.4
cases:
  - name: use-gives-one-dollar
    cites: [6.2.3/2, 6.2.3/5, 6.2.3/11]
    makefile: |
      price = 5$$
      v :::= $(price) $$(price)
      price = free
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [5$ $(price)]
  - name: stored-text-is-doubled
    cites: [6.2.3/2, 6.2.3/4, 8.9/7]
    makefile: |
      v :::= a$$b$$$$c
      all:
      	@echo '$(value v)'
    expect:
      stdout: |
        a$$b$$$$c
  - name: dollar-from-a-command
    cites: [6.2.3/2, 6.2.3/11, 8.14/3, 8.14/5]
    makefile: |
      v :::= $(shell cat data)
      x = no
      all:
      	@echo '[$(v)]'
    files:
      data: |
        $(x)
    expect:
      stdout: |
        [$(x)]
  - name: exported-with-one-dollar
    cites: [6.2.3/2, 6.2.3/6, 5.7.2/31, 5.7.2/16]
    makefile: |
      export v :::= a$$b
      all:
      	@echo "$$v"
    expect:
      stdout: |
        a$b

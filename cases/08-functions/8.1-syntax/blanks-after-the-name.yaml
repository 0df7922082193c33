section: 8.1
rule: Any run of spaces and tabs parts the name from the first argument and belongs to neither.
cases:
  - name: many-spaces
    cites: [8.1/7, 8.1/8, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst     a,o,cat)]'
    expect:
      stdout: |
        [cot]

  - name: tabs
    cites: [8.1/7, 8.1/8, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst	a,o,cat)]'
      	@echo '[$(subst 	 	a,o,cat)]'
    expect:
      stdout: |
        [cot]
        [cot]

  - name: continuation-line
    cites: [8.1/7, 8.1/8, 3.1.1/8, 3.1.1/9, 8.2/2]
    makefile: |
      x = $(subst\
            a,o,cat)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [cot]

section: 8.1
rule: Any run of spaces and tabs parts the name from the first argument and belongs to neither.
cases:
  - name: many-spaces
    makefile: |
      all:
      	@echo '[$(subst     a,o,cat)]'
    expect:
      stdout: |
        [cot]

  - name: tabs
    makefile: |
      all:
      	@echo '[$(subst	a,o,cat)]'
      	@echo '[$(subst 	 	a,o,cat)]'
    expect:
      stdout: |
        [cot]
        [cot]

  - name: continuation-line
    makefile: |
      x = $(subst\
            a,o,cat)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [cot]

section: 8.1
rule: A backslash does not hide a comma or a delimiter in a call.
cases:
  - name: comma
    cites: [8.1/15, 8.1/7, 8.2/2]
    makefile: |
      all:
      	@printf '%s\n' '[$(subst a\,b,a\c)]'
    expect:
      stdout: |
        [bc]

  - name: closing-parenthesis
    cites: [8.1/9, 8.1/15, 8.2/2]
    makefile: |
      all:
      	@printf '%s\n' '[$(subst a,o,cat\)hat)]'
    expect:
      stdout: |
        [cot\hat)]

  - name: quotes-do-not-either
    cites: [8.1/15, 8.1/7, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst "a,b",x"a)]'
    expect:
      stdout: |
        [xb"]

section: 8.1
rule: Commas after a function's last argument has begun are text of that argument.
basis: observed
cases:
  - name: three-argument-function
    makefile: |
      all:
      	@echo '[$(subst a,o,a,b,a)]'
    expect:
      stdout: |
        [o,b,o]

  - name: two-argument-function
    makefile: |
      all:
      	@echo '[$(addprefix -,a,b c)]'
    expect:
      stdout: |
        [-a,b -c]

  - name: one-argument-function
    makefile: |
      all:
      	@echo '[$(words a,b c)]'
      	@echo '[$(sort b,a a,b)]'
    expect:
      stdout: |
        [2]
        [a,b b,a]

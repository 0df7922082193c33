section: 8.2
rule: Only the first `%` of the pattern and of the replacement is special.
cases:
  - name: in-the-pattern
    makefile: |
      all:
      	@echo '[$(patsubst %-%,<%>,a-b a-%)]'
    expect:
      stdout: |
        [a-b <a>]

  - name: in-the-replacement
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%/%.o,a.c)]'
    expect:
      stdout: |
        [a/%.o]

  - name: in-the-stem
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,5%.c)]'
    expect:
      stdout: |
        [5%.o]

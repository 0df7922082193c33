section: 8.2
rule: Only the first `%` of the pattern and of the replacement is special.
cases:
  - name: in-the-pattern
    cites: [8.2/9, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst %-%,<%>,a-b a-%)]'
    expect:
      stdout: |
        [a-b <a>]

  - name: in-the-replacement
    cites: [8.2/9, 8.2/7]
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%/%.o,a.c)]'
    expect:
      stdout: |
        [a/%.o]

  - name: in-the-stem
    cites: [8.2/6, 8.2/7]
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,5%.c)]'
    expect:
      stdout: |
        [5%.o]

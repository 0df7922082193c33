section: 5.7.2
rule: A name with `=` in it reaches the environment as it is, and so reads as another name.
basis: observed
cases:
  - name: equals-sign
    makefile: |
      name = a=b
      $(name) = c
      export $(name)
      all:
      	@echo "[$$a]"
    expect:
      stdout: |
        [b=c]

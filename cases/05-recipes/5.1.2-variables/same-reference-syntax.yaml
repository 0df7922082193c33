section: 5.1.2
rule: References and function calls in a recipe work as they do elsewhere.
cases:
  - name: every-form
    cites: [5.1.2/1, 5.1.2/3, 8.2/53, 6.3.1/2, 6.1/1, 6.3.2/3, 6.3.2/6]
    makefile: |
      n = src
      src = a.c b.c
      all:
      	@echo ${n} $($(n)) $(src:.c=.o) $(words $(src))
    expect:
      stdout: |
        src a.c b.c a.o b.o 2
  - name: value-supplies-shell-syntax
    cites: [5.1.2/1, 5.1.2/3]
    makefile: |
      then = ; echo
      sink = >out
      all:
      	@echo a $(then) b $(sink)
    expect:
      stdout: |
        a
      files: {out: "b\n"}

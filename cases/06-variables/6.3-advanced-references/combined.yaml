section: 6.3
rule: Substitution references and computed names may be nested within each other.
cases:
  - name: substitution-computes-a-name
    cites: [6.3.2/13, 6.3.1/2]
    makefile: |
      key = app.src
      app.obj = main.o
      all:
      	@echo '$($(key:.src=.obj))'
    expect:
      stdout: |
        main.o
  - name: substitution-inside-the-replacement
    cites: [6.3.1/5, 8.1/12]
    makefile: |
      l = a.c b.c
      ext = .x
      all:
      	@echo '$(l:.c=$(ext:x=y))'
    expect:
      stdout: |
        a.y b.y

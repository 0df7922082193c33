section: 6.1
rule: A reference may stand in targets, prerequisites, recipes, directives and values.
cases:
  - name: several-targets-and-prerequisites
    cites: [6.1/3, 6.1/4, 10.5.3/12, 10.5.3/26, 4.3/2, 4.10/4]
    makefile: |
      parts = p q
      all: $(parts)
      	@echo 'all from $^'
      $(parts):
      	@echo '$@'
    expect:
      stdout: |
        p
        q
        all from p q
      any_order: true
  - name: in-a-directive
    cites: [6.1/3, 4.5.2/4, 4.5.3/8, 10.5.3/18]
    makefile: |
      where = lib
      vpath %.in $(where)
      all: x.in
      	@echo '$<'
    files:
      lib/x.in: ""
    expect:
      stdout: |
        lib/x.in
  - name: supplies-the-colon
    cites: [3.8/6, 3.8/7, 3.8/9, 5.1/6, 4.3/2]
    makefile: |
      head = all: dep
      $(head)
      	@echo 'all'
      dep:
      	@echo 'dep'
    expect:
      stdout: |
        dep
        all
  - name: line-that-expands-to-nothing
    basis: observed
    makefile: |
      $(nothing)
      $(nothing) $(nothing)
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok

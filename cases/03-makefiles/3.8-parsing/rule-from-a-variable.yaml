section: 3.8
rule: A reference may expand to a whole one-line rule, or to part of one.
cases:
  - name: whole-rule
    cites: [3.8/9, 3.8/10, 4.3/2]
    makefile: |
      rule = greet : first ; @echo hello
      $(rule)
      first: ; @echo first
    expect:
      stdout: |
        first
        hello

  - name: followed-by-recipe-lines
    cites: [3.8/5, 3.8/6, 3.8/7, 3.8/8, 10.5.3/12, 10.5.3/18]
    makefile: |
      head = greet: name
      $(head)
      	@echo $@ $<
    files:
      name: ""
    expect:
      stdout: |
        greet name

  - name: just-the-separator
    cites: [3.8/6, 3.8/7, 4.13/11, 4.13/7]
    makefile: |
      colon = :
      greet $(colon)$(colon) ; @echo one
      greet $(colon)$(colon) ; @echo two
    expect:
      stdout: |
        one
        two

  - name: recipe-in-the-variable-is-expanded-with-it
    basis: observed
    makefile: |
      v = early
      rule = greet: ; @echo $(v) $$(v)
      $(rule)
      v = late
    expect:
      stdout: |
        early late

  - name: line-that-expands-to-nothing
    basis: observed
    makefile: |
      blank = $(nothing) $(nothing)
      $(nothing)
      $(blank)
      all: ; @echo fine
    expect:
      stdout: |
        fine

section: 5.1.1
rule: A line split inside a variable's value follows makefile rules, so the recipe sees one space.
cases:
  - name: global
    cites: [5.1.1/16, 5.1.1/17, 5.1.1/18, 3.1.1/9]
    makefile: |
      script = 'red   \
      	   green'
      all:
      	@printf '%s\n' $(script)
    expect:
      stdout: |
        red green
  - name: target-specific
    cites: [5.1.1/17, 5.1.1/19, 3.1.1/9, 6.11/4]
    makefile: |
      all: script = 'red\
        green'
      all:
      	@printf '%s\n' $(script)
    expect:
      stdout: |
        red green
  - name: inside-a-function-call
    cites: [5.1.2/3, 3.1.1/8, 3.1.1/9, 8.2/2]
    rule: A line split inside a function call in a recipe is joined by one space, as it is elsewhere.
    makefile: |
      all:
      	@printf '%s\n' '$(subst x,y,ax   \
      	   bx)'
    expect:
      stdout: |
        ay by

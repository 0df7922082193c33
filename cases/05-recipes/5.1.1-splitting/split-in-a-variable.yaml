section: 5.1.1
rule: A line split inside a variable's value follows makefile rules, so the recipe sees one space.
cases:
  - name: global
    makefile: |
      script = 'red   \
      	   green'
      all:
      	@printf '%s\n' $(script)
    expect:
      stdout: |
        red green
  - name: target-specific
    makefile: |
      all: script = 'red\
        green'
      all:
      	@printf '%s\n' $(script)
    expect:
      stdout: |
        red green
  - name: inside-a-function-call
    basis: observed
    makefile: |
      all:
      	@printf '%s\n' '$(subst x,y,ax   \
      	   bx)'
    expect:
      stdout: |
        ay by

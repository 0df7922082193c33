section: 7.2
rule: Within a rule, a line that starts with a tab is recipe text, not a conditional directive.
cases:
  - name: within-a-rule
    makefile: |
      all:
      	ifeq (a,b)
      	echo inside
      	endif
    args: [-n]
    expect:
      stdout: |
        ifeq (a,b)
        echo inside
        endif
  - name: shell-else-in-a-conditional-recipe
    makefile: |
      all:
      ifeq (a,a)
      	first
      	else
      	second
      endif
    args: [-n]
    expect:
      stdout: |
        first
        else
        second
  - name: in-skipped-recipe-text
    makefile: |
      all:
      ifeq (a,b)
      	endif
      	@echo skipped
      endif
      	@echo ok
    expect:
      stdout: |
        ok
  - name: outside-any-rule
    basis: observed
    note: Where no rule is open there is no recipe to join, and GNU make reads the line as a directive.
    makefile: |2
      	ifeq (a,a)
      r = yes
      	endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]

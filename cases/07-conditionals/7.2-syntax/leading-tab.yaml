section: 7.2
rule: Within a rule, a line that starts with a tab is recipe text, not a conditional directive.
cases:
  - name: within-a-rule
    makefile: |
      all:
      	ifdef v
      	echo inside
      	endif
    steps:
      - expect:
          stdout: |
            ifdef v
          stderr: |
            make: ifdef: No such file or directory
            make: *** [Makefile:2: all] Error 127
          status: 2
      - makefile: |
          all:
          ifndef v
          	@echo inside
          endif
        expect:
          stdout: |
            inside
  - name: shell-else-in-a-conditional-recipe
    makefile: |
      all:
      ifeq (a,a)
      	@echo first
      	else
      	@echo second
      endif
    steps:
      - expect:
          stdout: |
            first
            else
          stderr: |
            make: else: No such file or directory
            make: *** [Makefile:4: all] Error 127
          status: 2
      - makefile: |
          all:
          ifeq (a,a)
          	@echo first
          else
          	@echo second
          endif
        expect:
          stdout: |
            first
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

section: 7.2
rule: Within a rule, a line that starts with a tab is recipe text, not a conditional directive.
cases:
  - name: within-a-rule
    cites: [7.2/33, 7.2/34, 5.1/13, 5.1/14, 5.2/1, 9.6/1, 7.2/21, 7.2/31, 7.2/43]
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
    cites: [7.2/34, 7.2/39, 5.1/6, 7.2/12, 9.6/1, 5.2/1, 7.2/43]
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
    cites: [7.2/34, 7.2/39, 7.2/42, 5.1/6, 7.2/12, 7.2/43]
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
    cites: [3.8/5, 5.1/6, 5.1/13, 5.1/14, B/16, 7.2/11, 7.2/12]
    rule: Where no rule is open, a conditional directive may start with a tab.
    note: A line that starts with a tab is recipe text only in the context of a rule (3.8, 5.1, appendix B). Elsewhere GNU make reads a directive, and many makefiles indent so.
    makefile: |2
      	ifeq (a,a)
      r = yes
      	endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: else-in-the-recipe-of-a-skipped-rule
    cites: [7.2/34, 7.2/39, 7.2/42, 5.1/6, 7.2/20, 7.2/21, 6.5/12]
    erratum: skipped-recipe-line-obeyed
    note: >-
      The manual makes a line that starts with a tab part of a recipe, and allows only spaces before `else`. If the
      rule itself is in skipped text, GNU make obeys the line as a directive.
    makefile: |
      ifdef unset
      other:
      	if true; then :
      	else
      	v=obeyed
      	fi=1
      endif
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
    gnu:
      stdout: |
        [obeyed]

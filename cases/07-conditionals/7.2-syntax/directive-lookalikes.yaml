section: 7.2
rule: A conditional directive is a whole word that is not being assigned to.
cases:
  - name: longer-words
    cites: [7.2/9, 7.2/38, 10.5.3/12, 4.3/2]
    makefile: |
      ifdefs: elsewhere endif.x
      	@echo '$@'
      elsewhere endif.x:
      	@echo '$@'
    expect:
      stdout: |
        elsewhere
        endif.x
        ifdefs
      any_order: true
  - name: assignments
    note: The manual reserves no names, so the word of a conditional directive may name a variable.
    cites: [6/8, 6.5/1, 7.2/38]
    since: 3.82
    makefile: |
      ifdef = 1
      else := 2
      endif = 3
      all:
      	@echo '[$(ifdef)] [$(else)] [$(endif)]'
    expect:
      stdout: |
        [1] [2] [3]

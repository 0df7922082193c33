section: 7.2
rule: A conditional directive is a whole word that is not being assigned to.
cites: [7.2/9, 7.2/38]
cases:
  - name: longer-words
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
    basis: quirk
    note: GNU make lets a variable be named `ifdef`, `else` or `endif`, and no real makefile has one.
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

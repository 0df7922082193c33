section: 7.2
rule: "`ifdef` is true when the named variable's unexpanded value is not empty."
cases:
  - name: set-empty-and-unset
    cites: [7.2/19, 7.2/20, 7.2/21, 6.6/3]
    makefile: |
      full = 0
      empty =
      ifdef full
      r += full
      endif
      ifdef empty
      r += empty
      endif
      ifdef unset
      r += unset
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [full]
  - name: value-is-not-expanded
    cites: [7.2/26, 7.2/27, 7.2/28, 7.2/30, 7.2/20, 6.6/3, 6.2.2/4, 6.5/12, 6.2.1/3]
    makefile: |
      late = $(none)
      now := $(none)
      bomb = $(error expanded)
      ifdef late
      r += late
      endif
      ifdef now
      r += now
      endif
      ifdef bomb
      r += bomb
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [late bomb]
  - name: one-space-is-a-value
    cites: [7.2/20, 6.2.2/15, 6.2.2/4, 6.5/12]
    makefile: |
      v := $(none) # one blank
      ifdef v
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: other-origins
    cites: [7.2/20, 6.4/2, 6.4/6, 6.4/10, 6.6/3, 9.5/1, 10.3/36, 6.10/2, 7.2/21]
    makefile: |
      ifdef e
      r += env
      endif
      ifdef c
      r += cli
      endif
      ifdef RM
      r += built-in
      endif
      ifdef blank
      r += blank
      endif
      all:
      	@echo '[$(r)]'
    args: [c=1]
    env: {e: 1, blank: ""}
    expect:
      stdout: |
        [env cli built-in]

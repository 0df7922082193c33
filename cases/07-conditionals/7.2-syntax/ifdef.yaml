section: 7.2
rule: "`ifdef` is true when the named variable's unexpanded value is not empty."
cases:
  - name: set-empty-and-unset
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

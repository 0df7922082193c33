section: 7.2
rule: "`ifndef` is true exactly when `ifdef` would be false."
cases:
  - name: unset-empty-and-set
    cites: [7.2/31, 7.2/32, 6.6/3, 7.2/21, 6.5/12]
    makefile: |
      empty =
      late = $(none)
      name = late
      ifndef unset
      r += unset
      endif
      ifndef empty
      r += empty
      endif
      ifndef $(name)
      r += late
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [unset empty]
  - name: include-guard
    cites: [7.2/31, 7.2/44, 3.3/1, 6.6/3, 7.2/21]
    makefile: |
      include part.mk
      include part.mk
      all:
      	@echo '[$(r)]'
    files:
      part.mk: |
        ifndef seen
        seen = 1
        r += once
        endif
    expect:
      stdout: |
        [once]
  - name: after-undefine
    cites: [7.2/21, 7.2/31, 6.9/4]
    since: 3.82
    makefile: |
      v = 1
      undefine v
      ifndef v
      r = gone
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [gone]

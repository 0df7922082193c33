section: 8.10
rule: >-
  `eval` expands to nothing, so it can stand almost anywhere.
cases:
  - name: in-a-value
    cites: [8.10/4, 8.10/2, 6.2.2/4]
    makefile: |
      x := a$(eval v = set)b
      all:
      	@echo '[$(x) $(v)]'
    expect:
      stdout: |
        [ab set]

  - name: in-a-prerequisite-list
    cites: [8.10/4, 10.5.3/26, 8.10/2]
    makefile: |
      all: $(eval v = set)
      all:
      	@echo '[$^|$(v)]'
    expect:
      stdout: |
        [|set]

  - name: in-a-condition
    cites: [8.10/4, 7.2/12, 8.10/2]
    makefile: |
      ifeq ($(eval v = set),)
      r = empty
      endif
      all:
      	@echo '[$(r) $(v)]'
    expect:
      stdout: |
        [empty set]

  - name: nothing-to-read
    cites: [8.10/4, 6.5/12, 8.10/2]
    makefile: |
      $(eval )
      $(eval $(none) )
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

section: 8.10
rule: >-
  `eval` expands to nothing, so it can stand almost anywhere.
cites: [8.10/4]
cases:
  - name: in-a-value
    makefile: |
      x := a$(eval v = set)b
      all:
      	@echo '[$(x) $(v)]'
    expect:
      stdout: |
        [ab set]

  - name: in-a-prerequisite-list
    makefile: |
      all: $(eval v = set)
      all:
      	@echo '[$^|$(v)]'
    expect:
      stdout: |
        [|set]

  - name: in-a-condition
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
    makefile: |
      $(eval )
      $(eval $(none) )
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

section: 5.7.2
rule: >-
  `MAKELEVEL` is 0 in the top make and one more in each sub-make.
cases:
  - name: three-levels
    makefile: |
      all:
      	@echo level $(MAKELEVEL)
      ifneq ($(MAKELEVEL),2)
      	@$(MAKE)
      endif
    args: [-s]
    expect:
      stdout: |
        level 0
        level 1
        level 2
  - name: recipes-see-the-next-level
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    expect:
      stdout: |
        0 1
  - name: counts-on-from-the-environment
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    args: [-s]
    env: {MAKELEVEL: 9}
    expect:
      stdout: |
        9 10
  - name: assignment-does-not-change-the-count
    basis: observed
    makefile: |
      MAKELEVEL = 7
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    expect:
      stdout: |
        7 1
  - name: not-a-number
    basis: observed
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    env: {MAKELEVEL: deep}
    expect:
      stdout: |
        0 1
  - name: restart-is-not-a-level
    makefile: |
      all:
      	@echo $(MAKELEVEL) $(v)
      -include made.mk
      made.mk:
      	@echo v = read >$@
    expect:
      stdout: |
        0 read
    writes: [made.mk]

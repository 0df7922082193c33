section: 5.7.2
rule: >-
  `MAKELEVEL` is 0 in the top make and one more in each sub-make.
cases:
  - name: three-levels
    cites: [5.7.2/39, 5.7.2/40, 5.7.2/41, 5.7.2/43, 7.2/18, 5.7.1/2, 7.2/17]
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
    cites: [5.7.2/41, 5.7.2/42]
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    expect:
      stdout: |
        0 1
  - name: counts-on-from-the-environment
    cites: [5.7.2/4, 5.7.2/39, 5.7.2/42]
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    args: [-s]
    env: {MAKELEVEL: 9}
    expect:
      stdout: |
        9 10
  - name: assignment-does-not-change-the-count
    basis: quirk
    note: GNU make counts levels apart from the variable, and a makefile that assigns `MAKELEVEL` cannot rely on either result.
    makefile: |
      MAKELEVEL = 7
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    expect:
      stdout: |
        7 1
  - name: not-a-number
    basis: quirk
    note: GNU make reads a level that is no number as 0, and no make ever passes such a value.
    makefile: |
      all:
      	@echo $(MAKELEVEL) $$MAKELEVEL
    env: {MAKELEVEL: deep}
    expect:
      stdout: |
        0 1
  - name: restart-is-not-a-level
    cites: [5.7.2/41, 6.14/13, 10.5.3/12, 3.5/5, 3.5/6, 3.3/1, 3.3/22, 3.3/25]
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

section: 8.10
rule: Directives work in text given to `eval`.
cases:
  - name: conditional
    cites: [8.10/2, 8.8/4, 8.8/8, 7.2/12, 6.8/4, 7.2/11, 8.10/4]
    makefile: |
      define pick
      ifeq ($1,a)
      $1_is = first
      else
      $1_is = other
      endif
      endef
      $(eval $(call pick,a))
      $(eval $(call pick,b))
      all:
      	@echo '[$(a_is) $(b_is)]'
    expect:
      stdout: |
        [first other]

  - name: include
    cites: [8.10/2, 3.3/1, 8.10/4]
    makefile: |
      $(eval include part.mk)
      all:
      	@echo '[$(v)]'
    files:
      part.mk: |
        v = included
    expect:
      stdout: |
        [included]

  - name: define
    cites: [8.10/2, 6.8/13, 5.8/15, 5.8/17, 6.8/4, 8.10/4]
    makefile: |
      define outer
      define inner
      @echo one
      @echo two
      endef
      endef
      $(eval $(outer))
      all:
      	$(inner)
    expect:
      stdout: |
        one
        two

  - name: export
    cites: [8.10/2, 5.7.2/19, 5.7.2/3, 8.10/4]
    makefile: |
      $(eval export V = passed)
      all: ; @echo $$V
    expect:
      stdout: |
        passed

  - name: nested-eval
    cites: [8.10/5, 8.10/6, 6.2.1/3, 8.10/4]
    makefile: |
      $(eval $$(eval v = $$$$(a)))
      a = deep
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [deep]

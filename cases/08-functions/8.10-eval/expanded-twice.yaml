section: 8.10
rule: The argument of `eval` is expanded once as an argument and again as it is read.
cases:
  - name: single-dollar-is-expanded-at-once
    cites: [8.10/5, 8.10/6, 8.10/4]
    makefile: |
      a = early
      $(eval v = $(a))
      a = late
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [early]

  - name: four-dollars-reach-the-shell
    cites: [8.10/5, 8.10/6, 8.10/4]
    makefile: |
      $(eval all: ; @n=5; echo $$$$n)
    expect:
      stdout: |
        5

  - name: automatic-variable-needs-two
    cites: [8.10/5, 8.10/6, 10.5.3/12, 10.5.3/6, 8.10/4]
    makefile: |
      $(eval all: ; @echo '[$@] [$$@]')
    expect:
      stdout: |
        [] [all]

  - name: value-spares-the-first-expansion
    cites: [8.10/5, 8.10/7, 8.9/7, 10.5.3/12, 6.8/4, 8.10/4]
    makefile: |
      define rule
      all:
      	@n=5; echo $@ $$n
      endef
      $(eval $(value rule))
    expect:
      stdout: |
        all 5

  - name: loop-variable-is-seen-both-times
    cites: [8.10/5, 8.6/6, 6.2.2/4, 8.10/4]
    makefile: |
      $(foreach w,a b,$(eval $w_copy := $$w))
      all:
      	@echo '[$(a_copy) $(b_copy)]'
    expect:
      stdout: |
        [a b]

section: 8.10
rule: The argument of `eval` is expanded once as an argument and again as it is read.
cases:
  - name: single-dollar-is-expanded-at-once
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
    makefile: |
      $(eval all: ; @n=5; echo $$$$n)
    expect:
      stdout: |
        5

  - name: automatic-variable-needs-two
    makefile: |
      $(eval all: ; @echo '[$@] [$$@]')
    expect:
      stdout: |
        [] [all]

  - name: value-spares-the-first-expansion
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
    makefile: |
      $(foreach w,a b,$(eval $w_copy := $$w))
      all:
      	@echo '[$(a_copy) $(b_copy)]'
    expect:
      stdout: |
        [a b]

section: 7.2
rule: The lines of a branch that is not taken are ignored completely.
cases:
  - name: bad-syntax-and-side-effects
    cites: [7.2/41, 7.2/42, 7.2/12]
    makefile: |
      ifeq (a,b)
      this is not make syntax $(
      include missing.mk
      $(error expanded)
      endif
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok
  - name: inner-test-is-not-examined
    basis: observed
    note: Makefiles rely on a skipped test not being expanded. The manual does not say that a malformed one still needs its own `endif`.
    makefile: |
      ifeq (a,b)
      ifeq ($(error expanded),)
      endif
      ifeq malformed
      endif
      endif
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok
  - name: skipped-rule-is-not-the-default
    cites: [7.2/42, 9.2/3, 7.2/20, 7.2/21]
    makefile: |
      ifdef unset
      first:
      	@echo 'first'
      endif
      second:
      	@echo 'second'
    expect:
      stdout: |
        second
  - name: continuation-hides-an-endif
    cites: [7.2/42, 3.8/3, 7.2/12, 6.5/12]
    makefile: |
      ifeq (a,b)
      v = x \
      endif
      r = wrong
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        []
  - name: define-body-hides-directives
    basis: observed
    makefile: |
      ifeq (a,b)
      define v
      else
      endif
      endef
      r = wrong
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        []

section: 7.2
rule: In a chain of `else` conditionals the first true clause is used and no other, and one `endif` closes it.
cases:
  - name: every-kind-of-clause
    cites: [7.2/4, 7.2/5, 7.2/6, 7.2/8, 7.2/12, 6.6/3, 9.5/1, 7.2/11, 7.2/18, 7.2/17, 7.2/20, 7.2/31, 7.2/21]
    makefile: |
      ifeq ($(a),1)
      r += ifeq
      else ifneq "$(b)" ""
      r += ifneq
      else ifdef c
      r += ifdef
      else ifndef d
      r += ifndef
      else
      r += none
      endif
      all:
      	@echo '[$(r)]'
    steps:
      - args: [a=1, b=1, c=1]
        expect:
          stdout: |
            [ifeq]
      - args: [b=1, c=1]
        expect:
          stdout: |
            [ifneq]
      - args: [c=1]
        expect:
          stdout: |
            [ifdef]
      - expect:
          stdout: |
            [ifndef]
      - args: [d=1]
        expect:
          stdout: |
            [none]
  - name: false-clause-does-not-reopen-the-chain
    cites: [7.2/6, 7.2/12, 6.6/3]
    makefile: |
      ifeq (a,a)
      r += first
      else ifeq (a,b)
      r += second
      else
      r += last
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [first]
  - name: nothing-true-and-no-final-else
    cites: [7.2/3, 7.2/6, 7.1/11, 7.2/20, 7.2/21]
    makefile: |
      r = untouched
      ifdef a
      r = a
      else ifdef b
      r = b
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [untouched]
  - name: later-tests-are-not-expanded
    basis: observed
    makefile: |
      ifeq (a,a)
      r = first
      else ifeq ($(error expanded),)
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [first]

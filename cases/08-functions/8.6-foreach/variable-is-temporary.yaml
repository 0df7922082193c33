section: 8.6
rule: After `foreach` its variable has the value and flavor that it had before, or is undefined again.
cases:
  - name: recursive-value-returns
    cites: [8.6/6, 8.6/17, 8.6/18, 6.2.2/4]
    makefile: |
      w = $(later)
      x := $(foreach w,a,$w)
      later = outer
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a outer]

  - name: undefined-afterwards
    cites: [8.6/20, 6.2.4/2, 8.6/6, 6.2.2/4]
    makefile: |
      x := $(foreach w,a,$w)
      w ?= unset
      all:
      	@echo '[$(x) $(w)]'
    expect:
      stdout: |
        [a unset]

  - name: same-name-nested
    cites: [8.6/6, 8.6/17, 8.6/18, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach w,a b,$(foreach w,1 2,$w)$w)]'
    expect:
      stdout: |
        [1 2a 1 2b]

  - name: hides-a-command-line-variable
    cites: [8.6/6, 8.6/17, 6.7/1, 6.2.2/4]
    makefile: |
      x := $(foreach w,a,$w)
      w = ignored
      all:
      	@echo '[$x $w]'
    args: [w=outer]
    expect:
      stdout: |
        [a outer]

  - name: hides-a-target-specific-variable
    cites: [8.6/6, 8.6/17, 8.6/18, 6.11/4]
    makefile: |
      all: w = outer
      all:
      	@echo '[$(foreach w,a,$w) $w]'
    expect:
      stdout: |
        [a outer]

  - name: hides-the-variable-being-expanded
    cites: [8.6/6, 8.6/19, 8.6/9]
    makefile: |
      w = $(foreach w,a b,<$w>)
      all:
      	@echo '[$w]'
    expect:
      stdout: |
        [<a> <b>]

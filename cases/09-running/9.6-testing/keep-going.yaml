section: 9.6
rule: Under -k make builds all that does not depend on a failed target, then exits with an error.
cases:
  - name: later-goal
    cites: [9.8/55, 9.6/7, 5.5/3, 9.2/8, 9.2/9, 9/8]
    makefile: |
      all: bad good ; @echo all
      bad:
      	@exit 1
      	@echo rest
      good: ; @echo good
      mid: bad ; @echo mid
    args: [-k, bad, good]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:3: bad] Error 1
      status: 2
  - name: failed-recipe-is-not-retried
    cites: [9.6/7, 5.5/15, 5.5/16, 9.2/8, 9.2/9, 5.5/3, 9/8, 6.11/17, 9.8/56]
    makefile: |
      all: bad good ; @echo all
      bad:
      	@exit 1
      	@echo rest
      good: ; @echo good
      mid: bad ; @echo mid
    args: [-k, mid, all]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:3: bad] Error 1
        make: Target 'mid' not remade because of errors.
        make: Target 'all' not remade because of errors.
      status: 2
  - name: several-failures
    cites: [9.6/7, 9.6/8, 10.5.3/12, 5.5/3, 9/8]
    makefile: |
      all: a b c
      a c: ; @echo $@; exit 1
      b: ; @echo $@
    args: [-k]
    expect:
      stdout: |
        a
        b
        c
      stderr: |
        make: *** [Makefile:2: a] Error 1
        make: *** [Makefile:2: c] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
      any_order: true
  - name: failed-order-only-prerequisite
    cites: [9.6/7, 9.8/56, 4.3/5, 5.5/3, 9/8, 4.3/7]
    makefile: |
      all: top good
      top: | bad ; @echo top
      bad: ; @exit 1
      good: ; @echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:3: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
  - name: with-ignore-errors
    cites: [9.8/39, 5.5/14, 9.8/56, 5.5/2]
    makefile: |
      all: bad good ; @echo all
      bad:
      	@exit 1
      	@echo rest
      good: ; @echo good
      mid: bad ; @echo mid
    args: [-k, -i]
    expect:
      stdout: |
        rest
        good
        all
      stderr: |
        make: [Makefile:3: bad] Error 1 (ignored)
      any_order: true
  - name: error-function-still-stops
    cites: [8.13/3, 8.13/4, 8.13/5, 9.2/9, 10.5.3/12, 9.8/56, 9.2/8]
    rule: '`$(error)` in a recipe stops make even under `-k`.'
    makefile: |
      a c: ; @echo $@
      b: ; $(error halted)
    args: [-k, a, b, c]
    expect:
      stdout: |
        a
      stderr: |
        Makefile:2: *** halted.  Stop.
      status: 2
      stderr_has: [halted]

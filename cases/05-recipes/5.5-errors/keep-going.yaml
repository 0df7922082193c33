section: 5.5
rule: With `-k` make goes on with whatever does not depend on the failed target, and fails at the end.
cases:
  - name: indirect-dependents-are-skipped
    cites: [5.5/15, 5.5/16, 5.5/18, 5.5/19, 10.5.3/12, 9/8, 4.3/2]
    makefile: |
      top: mid other
      	@echo never
      mid: bad sibling
      	@echo never
      bad:
      	@exit 37
      sibling other:
      	@echo $@
    args: [-k]
    expect:
      stdout: |
        sibling
        other
      stderr: |
        make: *** [Makefile:6: bad] Error 37
        make: Target 'top' not remade because of errors.
      status: 2
      any_order: true
  - name: failed-target-that-was-written
    cites: [5.5/15, 5.5/16, 5.5/18, 10.5.3/12, 9/8, 4.3/2]
    makefile: |
      all: user other
      user: bad
      	@echo never
      bad:
      	@touch $@; exit 37
      other:
      	@echo other
    args: [-k]
    expect:
      stdout: |
        other
      stderr: |
        make: *** [Makefile:5: bad] Error 37
        make: Target 'all' not remade because of errors.
      status: 2
    writes: [bad]
  - name: failure-covers-the-whole-group
    basis: observed
    since: 4.3
    makefile: |
      all: use-a use-b other
      use-a: a
      	@echo never
      use-b: b
      	@echo never
      a b &:
      	@echo generating; exit 37
      other:
      	@echo other
    args: [-k]
    expect:
      stdout: |
        generating
        other
      stderr: |
        make: *** [Makefile:7: a] Error 37
        make: Target 'all' not remade because of errors.
      status: 2
  - name: failed-intermediate
    cites: [5.5/15, 5.5/16, 5.5/18, 10.4/6, 10.4/7, 9/8, 4.3/2, 10.5.1/10]
    makefile: |
      all: n.out other
      %.out: %.mid
      	@echo never
      %.mid: %.src
      	@exit 37
      other:
      	@echo other
    files:
      n.src: ""
    args: [-k]
    expect:
      stdout: |
        other
      stderr: |
        make: *** [Makefile:5: n.mid] Error 37
        make: Target 'all' not remade because of errors.
      status: 2
  - name: at-both-levels
    cites: [5.5/18, 5.7.3/1, 10.5.3/12, 5.7.3/5, 5.7.1/2, 9.2/8, 9/8, 4.3/2]
    makefile: |
      all: sub last
      sub:
      	@$(MAKE) bad good
      bad:
      	@exit 37
      good last:
      	@echo $@
    args: [-ks]
    expect:
      stdout: |
        good
        last
      stderr: |
        make[1]: *** [Makefile:5: bad] Error 37
        make: *** [Makefile:3: sub] Error 2
        make: Target 'all' not remade because of errors.
      status: 2
      any_order: true

section: P.2
rule: With `-k`, a target that failed is not tried again, and nothing that depends on it is made.
cases:
  - name: failed-target-runs-once
    makefile: |
      .POSIX:
      all: a b
      a b: bad
      	@echo $@
      bad:
      	@echo bad; false
    args: [-k]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:6: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2

  - name: later-success-does-not-hide-the-failure
    makefile: |
      .POSIX:
      out: bad good
      	@echo out
      bad:
      	@echo partial >$@; false
      good:
      	@echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:5: bad] Error 1
        make: Target 'out' not remade because of errors.
      status: 2
    writes: [bad]

  - name: inference-rule-serves-the-next-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.out y.out
      .in.out:
      	@test $* = y
      	@echo $@
    files:
      x.in: ""
      y.in: ""
    args: [-k]
    expect:
      stdout: |
        y.out
      stderr: |
        make: *** [Makefile:5: x.out] Error 1
        make: Target 'all' not remade because of errors.
      status: 2

section: P.2
rule: With `-k` a failed command stops only the targets that depend on its target.
cases:
  - name: sibling-is-made
    makefile: |
      .POSIX:
      all: bad good
      	@echo all
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0]
        expect:
          stdout: |
            good
            all
      - args: [-k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:5: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
  - name: next-operand-is-made
    makefile: |
      .POSIX:
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0, bad, good]
        expect:
          stdout: |
            good
      - args: [-k, STATUS=1, bad, good]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:3: bad] Error 1
          status: 2
  - name: rest-of-the-failed-rule-is-dropped
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      	@echo rest
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0]
        expect:
          stdout: |
            rest
            good
      - args: [-k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
  - name: indirect-dependents-are-dropped
    makefile: |
      .POSIX:
      all: top good
      top: middle
      	@echo top
      middle: bad
      	@echo middle
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0]
        expect:
          stdout: |
            middle
            top
            good
      - args: [-k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:8: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
  - name: shared-failure-stops-both-dependents
    makefile: |
      .POSIX:
      all: a b good
      a b: bad
      	@echo $@
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0]
        expect:
          stdout: |
            a
            b
            good
      - args: [-k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:6: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2

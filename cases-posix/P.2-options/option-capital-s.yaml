section: P.2
rule: "`-S`, the default, stops at the first error; of `-k` and `-S` the last one counts."
cases:
  - name: stops-at-the-first-error
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-S, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-S, STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:4: bad] Error 1
          status: 2
  - name: is-the-default
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            good
      - args: [STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:4: bad] Error 1
          status: 2
  - name: after-k
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, -S, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-k, -S, STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:4: bad] Error 1
          status: 2
  - name: before-k
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-S, -k, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-S, -k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
  - name: last-of-a-group
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-kSk, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-kSk, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2

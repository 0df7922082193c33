section: P.2
rule: Options in `MAKEFLAGS` are taken before those of the command line.
cases:
  - name: command-line-cancels-k
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    env: {MAKEFLAGS: k}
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
  - name: command-line-restores-k
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    env: {MAKEFLAGS: S}
    steps:
      - args: [-k, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
  - name: last-within-makeflags
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    env: {MAKEFLAGS: "-k -S"}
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
  - name: both-sources-add-up
    makefile: |
      .POSIX:
      all:
      	false
      	echo after
    env: {MAKEFLAGS: i}
    args: [-s]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}

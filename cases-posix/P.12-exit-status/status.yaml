section: P.12
rule: The status is 0 on success and greater on an error.
cases:
  - name: failed-command
    makefile: |
      .POSIX:
      all:
      	@echo ran; exit $(STATUS)
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            ran
      - args: [STATUS=200]
        expect:
          stdout: |
            ran
          stderr: |
            make: *** [Makefile:3: all] Error 200
          status: 2
  - name: error-before-a-success-under-k
    makefile: |
      .POSIX:
      all: bad good
      bad:
      	@test $(STATUS) = 0
      good:
      	@echo good
    steps:
      - args: [-k, STATUS=0, good, bad]
        expect:
          stdout: |
            good
      - args: [-k, STATUS=1, bad, good]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:4: bad] Error 1
          status: 2
  - name: ignored-error-is-success
    makefile: |
      .POSIX:
      all:
      	@echo ran
      	-@false
    expect:
      stdout: |
        ran
      stderr: |
        {{lines}}
  - name: no-makefile
    makefile: |
      .POSIX:
      all:
      	@echo ran
    steps:
      - args: [all]
        expect:
          stdout: |
            ran
      - remove: [Makefile]
        args: [all]
        expect:
          stderr: |
            make: *** No rule to make target 'all'.  Stop.
          status: 2

section: 5.3.1
rule: Under `.ONESHELL` make sees only the shell's final status, unless the shell is told to stop early.
since: 3.82
cases:
  - name: early-failure-is-missed
    makefile: |
      .ONESHELL:
      all:
      	@false
      	echo reached
    expect:
      stdout: |
        reached
  - name: last-line-fails
    makefile: |
      .ONESHELL:
      all:
      	@echo start
      	false
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:3: all] Error 1
      status: 2
  - name: e-in-shellflags
    since: 4.0
    makefile: |
      .ONESHELL:
      .SHELLFLAGS = -e -c
      all:
      	@echo start
      	false
      	echo never
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:4: all] Error 1
      status: 2
  - name: posix-mode-stops-early
    makefile: |
      .POSIX:
      .ONESHELL:
      all:
      	@echo start
      	-false
      	echo never
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:4: all] Error 1
      status: 2
  - name: exit-zero-skips-the-rest
    makefile: |
      .ONESHELL:
      all:
      	@echo start
      	exit 0
      	echo never
    expect:
      stdout: |
        start

section: 5.3.1
rule: Under `.ONESHELL` make sees only the shell's final status, unless the shell is told to stop early.
since: 3.82
cases:
  - name: early-failure-is-missed
    cites: [5.3.1/16, 5.3.1/18, 5.3.1/4]
    makefile: |
      .ONESHELL:
      all:
      	@false
      	echo reached
    expect:
      stdout: |
        reached
  - name: last-line-fails
    cites: [5.3.1/4, 5.3.1/18, 5.5/3, 9/7, 9/8]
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
    cites: [5.3.1/19, 5.3.1/4, 5.3.2/3, 5.5/3, 9/7, 9/8]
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
    cites: [5.3.1/7, 5.3.1/12, 4.9/61, 5.3.1/4, 5.5/3, 9/7, 9/8]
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
    cites: [5.3.1/4, 5.5/2]
    makefile: |
      .ONESHELL:
      all:
      	@echo start
      	exit 0
      	echo never
    expect:
      stdout: |
        start

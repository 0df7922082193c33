section: 5.3.2
rule: In POSIX mode the default `.SHELLFLAGS` is `-ec`.
cases:
  - name: value
    since: 3.82
    makefile: |
      .POSIX:
      all:
      	@echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]
  - name: first-failure-ends-the-line
    since: 3.82
    makefile: |
      .POSIX:
      all:
      	@echo start; false; echo never
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:3: all] Error 1
      status: 2
  - name: makefile-may-change-it
    makefile: |
      .POSIX:
      .SHELLFLAGS = -c
      all:
      	@false; echo reached
    expect:
      stdout: |
        reached
  - name: ignored-line-runs-without-e
    basis: observed
    since: 4.4.1
    makefile: |
      .POSIX:
      all:
      	-@false; echo reached
    expect:
      stdout: |
        reached

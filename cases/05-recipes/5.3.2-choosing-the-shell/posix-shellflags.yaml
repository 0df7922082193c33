section: 5.3.2
rule: In POSIX mode the default `.SHELLFLAGS` is `-ec`.
since: 3.82
cases:
  - name: value
    makefile: |
      .POSIX:
      all:
      	@echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]
  - name: first-failure-ends-the-line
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
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	-@false; echo reached
    expect:
      stdout: |
        reached

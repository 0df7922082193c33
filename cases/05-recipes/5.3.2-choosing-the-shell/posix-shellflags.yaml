section: 5.3.2
rule: In POSIX mode the default `.SHELLFLAGS` is `-ec`.
cases:
  - name: value
    cites: [5.3.2/4, 4.9/58]
    since: 3.82
    makefile: |
      .POSIX:
      all:
      	@echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]
  - name: first-failure-ends-the-line
    cites: [5.3.2/4, 4.9/61, 5.5/3, 9/7, 9/8]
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
    cites: [5.3.2/3, 5.3.2/4, 4.9/58]
    makefile: |
      .POSIX:
      .SHELLFLAGS = -c
      all:
      	@false; echo reached
    expect:
      stdout: |
        reached
  - name: ignored-line-runs-without-e
    cites: [4.9/60, 5.5/7, 4.9/58]
    note: POSIX gives the shell `-e` only while errors are not ignored. The manual defers to POSIX here, though its summary in 4.9/61 leaves that condition out.
    rule: Under `.POSIX`, a line that starts with `-` runs without the shell's `-e`.
    since: 4.4.1
    makefile: |
      .POSIX:
      all:
      	-@false; echo reached
    expect:
      stdout: |
        reached

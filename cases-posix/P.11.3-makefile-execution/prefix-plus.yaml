section: P.11.3
rule: A command with the prefix `+` runs in every mode.
cases:
  - name: ordinary-run
    makefile: |
      .POSIX:
      all:
      	+echo ran
    expect:
      stdout: |
        {{any}}echo ran
        ran
  - name: with-at-sign-under-n
    makefile: |
      .POSIX:
      all:
      	@+echo ran
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran
        ran
  - name: not-for-an-up-to-date-target
    makefile: |
      .POSIX:
      all: fresh
      	+echo all >>log
      fresh:
      	+echo fresh >>log
    files:
      fresh: ""
    args: [-n]
    expect:
      stdout: |
        {{any}}echo all >>log
      files: {log: "all\n"}
  - name: with-hyphen-under-n
    makefile: |
      .POSIX:
      all:
      	+-false
      	+echo ran >log
    args: [-n]
    expect:
      stdout: |
        {{any}}false
        {{any}}echo ran >log
      stderr: |
        {{lines}}
      files: {log: "ran\n"}

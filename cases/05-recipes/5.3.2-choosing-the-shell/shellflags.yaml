section: 5.3.2
rule: >-
  `.SHELLFLAGS` holds the arguments that come before the command, and is `-c` by default.
cases:
  - name: default-value
    cites: [5.3.2/4]
    since: 3.82
    makefile: |
      all:
      	@echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-c]
  - name: default-does-not-stop-on-failure
    cites: [5.3.2/4, 5.5/1]
    makefile: |
      all:
      	@false; echo reached
    expect:
      stdout: |
        reached
  - name: several-words
    cites: [5.3.2/3, 5.3.2/1]
    since: 3.82
    makefile: |
      SHELL = ./interp
      .SHELLFLAGS = -a  -b value
      all:
      	@some text
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$@"
    expect:
      stdout: |
        <-a>
        <-b>
        <value>
        <some text>
  - name: empty
    cites: [5.3.2/3, 5.3.2/1]
    since: 3.82
    makefile: |
      SHELL = ./interp
      .SHELLFLAGS =
      all:
      	@some text
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$@"
    expect:
      stdout: |
        <some text>
  - name: target-specific
    cites: [5.3.2/3, 6.11/4, 10.5.3/12, 5.5/3, 9.2/9, 5.3.2/4, 6.11/5, 9/7, 9/8]
    since: 3.82
    makefile: |
      strict: .SHELLFLAGS = -ec
      lax strict:
      	@echo $@; false; echo reached
    args: [lax, strict]
    expect:
      stdout: |
        lax
        reached
        strict
      stderr: |
        make: *** [Makefile:3: strict] Error 1
      status: 2
  - name: applies-to-the-default-shell
    cites: [5.3.2/3, 4.4/14]
    since: 3.82
    makefile: |
      .SHELLFLAGS = -fc
      all:
      	@echo *.x
    files:
      a.x: ""
    expect:
      stdout: |
        *.x

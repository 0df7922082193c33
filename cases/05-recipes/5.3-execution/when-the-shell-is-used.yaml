section: 5.3
rule: Make runs a simple command itself only where the shell could make no difference.
cases:
  - name: other-shell-flags
    cites: [5.3/1, 5.3.2/3, 6.11/4, 4.3/2]
    since: 3.82
    makefile: |
      .SHELLFLAGS = -c
      all: plain traced
      plain: ; @true
      traced: .SHELLFLAGS = -xc
      traced: ; @true
    expect:
      stderr: |
        + true
      exact: [stderr]
  - name: file-without-permission-on-the-path
    cites: [5.3/1, 5.5/3, 5.7.2/16, 5.7/7, 9/7, 9/8, 6.2.2/4, 6.10/2, 6.10/3, 5.7.2/19]
    makefile: |
      export PATH := $(CURDIR)/bin:$(PATH)
      all: ; @some-tool
    files:
      bin/some-tool: |
        echo wrong
    steps:
      - expect:
          stderr: |
            make: some-tool: Permission denied
            make: *** [Makefile:2: all] Error 127
          status: 2
          stderr_has: [some-tool]
      - files: {bin/some-tool: {text: "echo ran\n", mode: 755}}
        expect: {stdout: "ran\n"}
  - name: ifs-is-set
    cites: [5.3/1, 5.5/3, 9/7, 9/8]
    makefile: |
      IFS = :
      all: ; @no-such-tool 2
    steps:
      - expect:
          stderr: |
            {{any}}no-such-tool: {{any}}not found
            make: *** [Makefile:2: all] Error 127
          status: 2
          stderr_has: [no-such-tool]
      - makefile: |
          IFS = :
          all: ; @echo ran
        expect: {stdout: "ran\n"}
  - name: broken-pipe-is-fatal-as-usual
    rule: A recipe starts with the default action for SIGPIPE.
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @sh -c 'kill -PIPE $$$$'; echo $$?
    expect:
      stdout: |
        141
  - name: usual-field-separators-need-no-shell
    cites: [5.3/1, 5.5/7, 5.5/14, 6.10/10]
    makefile: |
      all:
      	-@no-such-tool
      	@echo done
    env: {"IFS": " \t\n"}
    expect:
      stdout: |
        done
      stderr: |
        make: no-such-tool: No such file or directory
        make: [Makefile:2: all] Error 127 (ignored)

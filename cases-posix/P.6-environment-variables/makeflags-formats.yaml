section: P.6
rule: "`MAKEFLAGS` holds either bare option letters, or options and macro definitions as on a command line."
cases:
  - name: one-letter
    makefile: |
      .POSIX:
      all:
      	echo ran
    env: {MAKEFLAGS: s}
    expect:
      stdout: |
        ran
  - name: several-letters
    makefile: |
      .POSIX:
      all:
      	false
      	echo after
    env: {MAKEFLAGS: is}
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: hyphenated-options
    makefile: |
      .POSIX:
      all:
      	false
      	echo after
    env: {MAKEFLAGS: "-i -s"}
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: options-and-macros
    makefile: |
      .POSIX:
      all:
      	echo $(V) $(W)
    env: {MAKEFLAGS: "-s V=one W=two"}
    expect:
      stdout: |
        one two
  - name: macro-alone
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
    env: {MAKEFLAGS: V=one}
    expect:
      stdout: |
        one
  - name: empty
    makefile: |
      .POSIX:
      all:
      	echo ran
    env: {MAKEFLAGS: ""}
    expect:
      stdout: |
        {{any}}echo ran
        ran
  - name: letter-n
    makefile: |
      .POSIX:
      out:
      	echo made >out
    env: {MAKEFLAGS: n}
    expect:
      stdout: |
        {{any}}echo made >out
      absent: [out]
  - name: letter-e
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo $(V)
    env: {MAKEFLAGS: e, V: environment}
    expect:
      stdout: |
        environment
  - name: no-word-expansion
    makefile: |
      .POSIX:
      all:
      	@echo '$(V) $(W)'
    env: {MAKEFLAGS: "V=* W=~"}
    expect:
      stdout: |
        * ~

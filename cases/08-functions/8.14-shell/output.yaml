section: 8.14
rule: >-
  `shell` runs a command and expands to what it wrote on standard output.
cases:
  - name: shell-syntax
    cites: [8.14/2, 8.14/3, 8.14/4, 8.14/5]
    makefile: |
      all:
      	@echo '[$(shell n=a; echo $$n | tr a b && echo c)]'
    expect:
      stdout: |
        [b c]

  - name: command-is-expanded-first
    cites: [8.14/3, 8.1/12, 10.5.3/12, 8.14/5]
    makefile: |
      word = hello
      all:
      	@echo '[$(shell echo $(word) $@)]'
    expect:
      stdout: |
        [hello all]

  - name: blanks-stay
    cites: [8.14/4, 8.14/3]
    makefile: |
      all:
      	@printf '%s\n' '[$(shell printf ' a  \tb ')]'
    expect:
      stdout: |
        [ a  	b ]

  - name: output-is-not-expanded
    cites: [8.14/4, 6.2.2/5, 6.5/25, 8.14/5, 8.14/3]
    makefile: |
      x = wrong
      v := $(shell cat in)
      all:
      	@echo '[$(v)]'
    files:
      in: |
        $(x) #y
    expect:
      stdout: |
        [$(x) #y]

  - name: standard-error-passes-through
    cites: [8.14/2, 8.14/3, 8.14/5]
    makefile: |
      all:
      	@echo '[$(shell echo out; echo complaint >&2)]'
    expect:
      stdout: |
        [out]
      stderr: |
        complaint
      stderr_has: [complaint]

  - name: no-output-or-no-command
    cites: [8.14/3]
    makefile: |
      all:
      	@echo '[$(shell true)$(shell )]'
    expect:
      stdout: |
        []

  - name: globbing
    cites: [8.14/3, 8.14/11, 8.14/12, 8.14/5]
    makefile: |
      all:
      	@echo '[$(shell echo *.x)]'
    files: {a.x: "", b.x: ""}
    expect:
      stdout: |
        [a.x b.x]

  - name: more-than-a-pipe-holds
    cites: [8.14/3, 8.2/53, 8.14/4]
    makefile: |
      all:
      	@echo '[$(words $(shell awk 'BEGIN { while (n++ < 30000) print "word" }'))]'
    expect:
      stdout: |
        [30000]

  - name: reads-standard-input
    basis: observed
    makefile: |
      v := $(shell cat)
      all:
      	@echo '[$(v)]'
    stdin: |
      typed
    expect:
      stdout: |
        [typed]

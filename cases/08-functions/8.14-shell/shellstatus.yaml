section: 8.14
rule: The variable `.SHELLSTATUS` holds the exit status of the last `shell` call or `!=` assignment.
cases:
  - name: latest-call
    cites: [8.14/10, 8.14/3]
    since: 4.2
    makefile: |
      all:
      	@echo '[$(shell exit 7)$(.SHELLSTATUS) $(shell true)$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [7 0]

  - name: shell-assignment
    cites: [8.14/10, 8.14/3, 6.5/18, 6.5/20, 6.2.2/4]
    since: 4.2
    makefile: |
      x := $(shell exit 5)
      v != exit 3
      all:
      	@echo '[$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [3]

  - name: unset-at-first
    basis: observed
    makefile: |
      all:
      	@echo '[$(.SHELLSTATUS)]'
    expect:
      stdout: |
        []

  - name: recipes-leave-it-alone
    cites: [8.14/10, 8.14/3, 6.2.2/4]
    since: 4.2
    makefile: |
      x := $(shell exit 4)
      all: first
      	@echo '[$(.SHELLSTATUS)]'
      first: ; @true
    expect:
      stdout: |
        [4]

  - name: command-not-found
    cites: [8.14/10, 8.14/3, 6.2.2/4]
    since: 4.2
    makefile: |
      x := $(shell no-such-command 2>/dev/null)
      all:
      	@echo '[$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [127]

  - name: killed-by-a-signal
    since: 4.3
    basis: observed
    makefile: |
      x := $(shell kill -9 $$$$)
      all:
      	@echo '[$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [137]

  - name: set-inside-call-or-foreach
    cites: [8.14/10, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 8.14/3, 6.2.2/4]
    erratum: shell-status-is-local
    note: >-
      The manual has `.SHELLSTATUS` hold the status after any use of the function. GNU make sets it in the
      innermost scope, so it is lost when a `call` or a `foreach` ends.
    makefile: |
      run = $(shell exit $1)
      x := $(call run,5)
      a := $(.SHELLSTATUS)
      x := $(foreach n,6,$(shell exit $n))
      all:
      	@echo '[$(a) $(.SHELLSTATUS)]'
    expect:
      stdout: |
        [5 6]
    gnu:
      stdout: |
        [ ]

  - name: set-by-an-earlier-recipe
    cites: [8.14/10, 6.11/1, 8.14/3, 4.3/2, 5.1.2/2, 6.2.2/4]
    since: 4.2
    erratum: shell-status-is-local
    note: >-
      The manual has `.SHELLSTATUS` hold the status after any use of the function. When the function is used in a
      recipe, GNU make sets it for that target alone.
    makefile: |
      x := $(shell exit 1)
      all: first
      	@echo '[$(.SHELLSTATUS)]'
      first: ; @: $(shell exit 2)
    expect:
      stdout: |
        [2]
    gnu:
      stdout: |
        [1]

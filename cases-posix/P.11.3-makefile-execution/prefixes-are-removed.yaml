section: P.11.3
rule: Prefixes combine in any order, and are removed before the command is written and run.
cases:
  - name: every-order
    makefile: |
      .POSIX:
      all:
      	@-+echo 1
      	@+-echo 2
      	-@+echo 3
      	-+@echo 4
      	+@-echo 5
      	+-@echo 6
    expect:
      stdout: |
        1
        2
        3
        4
        5
        6
  - name: written-without-them
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk >log
      	@tr -d '\t' <log | grep ': mark'
    files:
      sub.mk: |
        .POSIX:
        all:
        	-: mark one
        	+: mark two
        	+-: mark three
    expect:
      stdout: |
        : mark one
        : mark two
        : mark three
    writes: [log]
  - name: dry-run-writes-without-them
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -n -f sub.mk >log
      	@tr -d '\t' <log | grep ': mark'
    files:
      sub.mk: |
        .POSIX:
        all:
        	@: mark one
        	-@: mark two
    expect:
      stdout: |
        : mark one
        : mark two
    writes: [log]

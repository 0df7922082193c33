section: 5.4.1
rule: The prerequisites of a target listed under `.NOTPARALLEL` are made one at a time, for that target only.
cases:
  - name: serial-within-and-parallel-without
    cites: [5.4.1/8, 5.4.1/9, 4.9/55, 10.5.3/12, 5.4.1/15, 4.3/2, 5.4/3]
    since: 4.4
    makefile: |
      all: other serial
      other:
      	@read x <p
      serial: a b
      	@echo >p
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
      .NOTPARALLEL: serial
    files:
      p: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
  - name: same-prerequisites-of-another-goal
    cites: [5.4.1/9, 5.4.1/10, 5.4.1/11, 9.2/8, 4.3/2, 5.4/3]
    since: 4.4
    makefile: |
      free: a b
      	@echo met
      serial: a b
      a:
      	@read x <p
      b:
      	@echo >p
      .NOTPARALLEL: serial
    files:
      p: {fifo: true}
    args: [-j4, free]
    expect:
      stdout: |
        met
  - name: not-inherited-by-prerequisites
    cites: [5.4.1/8, 5.4.1/9, 4.9/55, 4.3/2, 5.4/3]
    since: 4.4
    makefile: |
      serial: group
      group: a b
      	@echo met
      a:
      	@read x <p
      b:
      	@echo >p
      .NOTPARALLEL: serial
    files:
      p: {fifo: true}
    args: [-j4]
    expect:
      stdout: |
        met
  - name: prerequisites-from-several-rules
    cites: [5.4.1/8, 4.11/2, 10.5.3/12, 4.3/2]
    makefile: |
      .NOTPARALLEL: all
      all: a
      all: b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        begin {{any}}
        end {{any}}
        begin {{any}}
        end {{any}}
  - name: free-target-in-the-same-run
    cites: [5.4.1/12, 4.3/2, 5.4/3]
    since: 4.4
    makefile: |
      all: free serial
      	@echo met
      free: a b
      serial: a b
      a:
      	@read x <p
      b:
      	@echo >p
      .NOTPARALLEL: serial
    files:
      p: {fifo: true}
    args: [-j4]
    expect:
      stdout: |
        met

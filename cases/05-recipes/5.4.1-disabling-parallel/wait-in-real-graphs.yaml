section: 5.4.1
rule: What stands to the right of `.WAIT` starts only when all to its left is complete, however that is made.
since: 4.4
cases:
  - name: left-side-was-started-by-another-target
    cites: [5.4.1/15, 4.3/2]
    makefile: |
      all: first second
      first: a
      second: a .WAIT b
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: left-side-has-prerequisites-and-no-recipe
    cites: [5.4.1/15, 4.3/2]
    makefile: |
      all: group .WAIT b
      group: a
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: waits-for-all-on-the-left
    cites: [5.4.1/15, 5.4.1/17, 4.3/2]
    makefile: |
      all: a quick .WAIT b
      quick: ;
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: holds-back-all-on-the-right
    cites: [5.4.1/15, 4.3/2]
    makefile: |
      all: a .WAIT quick b
      quick: ;
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: before-a-repeated-prerequisite
    cites: [5.4.1/15, 4.3/2]
    makefile: |
      all: a done .WAIT done b
      done: ;
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: list-from-a-rule-without-the-recipe
    cites: [5.4.1/15, 5.4.1/22, 4.11/2, 8.2/39, 10.5.3/26, 4.3/2]
    makefile: |
      all: a .WAIT b
      all:
      	@echo $(sort $^)
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
        a b
  - name: static-pattern-rule
    cites: [5.4.1/15, 4.12.1/6, 4.12.1/14, 4.3/2]
    makefile: |
      n.out: %.out: a .WAIT %.b
      a:
      	@sh linger
      	@echo a
      n.b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
  - name: failure-on-the-left-stops-the-right
    cites: [5.4.1/15, 5.4/12, 9/7, 9/8, 4.3/2]
    since: 4.2
    makefile: |
      all: a .WAIT b
      a:
      	@sh linger
      	@echo a; exit 3
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
      stderr: |
        make: *** [Makefile:4: a] Error 3
      status: 2
  - name: another-goal-lists-them-without-it
    cites: [5.4.1/18, 5.4.1/19, 5.4/3, 4.3/2]
    since: 4.2
    rule: A `.WAIT` in a target that is not built does not order the same prerequisites elsewhere.
    makefile: |
      free: a b
      	@echo met
      ordered: a .WAIT b
      a:
      	@read x <p
      b:
      	@echo >p
    files: {p: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        met
  - name: notparallel-declared-twice
    cites: [5.4.1/8, 4.9/55, 4.11/2, 5.4.1/15, 4.3/2]
    since: 4.2
    rule: Each rule for `.NOTPARALLEL` adds to the targets that it covers.
    makefile: |
      .NOTPARALLEL: all
      .NOTPARALLEL: other
      all: a b
      other:
      a:
      	@sh linger
      	@echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b

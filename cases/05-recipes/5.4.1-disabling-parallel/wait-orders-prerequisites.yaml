section: 5.4.1
rule: Nothing to the right of `.WAIT` starts until everything to its left is complete.
since: 4.4
cases:
  - name: each-side-is-parallel
    cites: [5.4.1/14, 5.4.1/15, 5.4.1/16, 5.4.1/17, 4.3/2, 5.4/3]
    makefile: |
      all: a b .WAIT c d
      a:
      	@read x <p
      	@sh linger; echo a
      b:
      	@echo b; echo >p
      c:
      	@read x <q; echo c
      d:
      	@echo d; echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        b
        a
        d
        c
  - name: several-waits
    cites: [5.4.1/15, 10.5.3/12, 4.3/2]
    makefile: |
      all: a .WAIT b .WAIT c
      a b c:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j]
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
        begin c
        end c
  - name: holds-back-the-whole-subtree
    basis: observed
    makefile: |
      all: a .WAIT right
      right: b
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
        begin a
        end a
        begin b
        end b
  - name: among-order-only-prerequisites
    cites: [5.4.1/15, 10.5.3/12, 4.3/5, 4.3/7, 4.3/2]
    makefile: |
      all: | a .WAIT b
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
        begin a
        end a
        begin b
        end b
  - name: in-a-pattern-rule
    cites: [5.4.1/15, 5.4.1/22, 10.5.3/12, 10.5.3/26, 9.2/8, 4.3/2, 10.5.1/10]
    makefile: |
      %.all: %.a .WAIT %.b
      	@echo $^
      n.a n.b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4, n.all]
    expect:
      stdout: |
        begin n.a
        end n.a
        begin n.b
        end n.b
        n.a n.b
  - name: from-second-expansion
    cites: [5.4.1/15, 4.9/26, 10.5.3/12, 3.9/7]
    makefile: |
      .SECONDEXPANSION:
      all: $$(list)
      list = a .WAIT b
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
        begin a
        end a
        begin b
        end b
  - name: failure-on-the-left-with-keep-going
    basis: observed
    makefile: |
      all: bad .WAIT good
      bad:
      	@sh linger; echo failing; exit 37
      good: a .WAIT b
      	@echo good
      a b:
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4, -k]
    expect:
      stdout: |
        failing
        good
      stderr: |
        make: *** [Makefile:3: bad] Error 37
        make: Target 'all' not remade because of errors.
      status: 2

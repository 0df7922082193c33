section: 5.4
rule: A parallel run gives the result that a serial run would give.
cases:
  - name: overlapping-jobs-keep-their-own-environment
    cites: [5.4/3, 6.11/4, 6.11/7, 5.7.2/3, 5.7.2/16, 4.3/2]
    rule: Recipes that overlap each keep their own target-specific exports, on later lines too.
    makefile: |
      all: a b
      a: export v = one
      b: export v = two
      a:
      	@read x <p
      	@echo "a $$v"; echo >q
      b:
      	@echo >p; read x <q
      	@echo "b $$v"
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        a one
        b two
  - name: dependent-waits-for-every-double-colon-rule
    cites: [4.3/2, 4.13/6, 4.13/7, 10.5.3/12]
    makefile: |
      all: log
      	@sort log
      log::
      	@echo one >>$@
      log::
      	@sh linger
      	@echo two >>$@
    writes: [log]
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        one
        two
  - name: order-only-directory-is-made-once
    cites: [4.3/6, 4.3/15, 6.11/17, 10.5.3/12, 4.3/7, 4.3/2, 10.5.1/15]
    makefile: |
      all: out/a out/b out/c
      	@echo out/*
      out/%: | out
      	@touch $@
      out:
      	@sh linger
      	@mkdir $@
    writes: [out/a, out/b, out/c]
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        out/a out/b out/c
  - name: dependent-waits-for-an-existing-file-being-remade
    cites: [4.3/2, 4.3/3, 10.5.3/12]
    makefile: |
      top: mid
      	@cat mid
      mid: src
      	@sh linger
      	@echo new >$@
    files:
      mid: {age: 60, text: "old\n"}
      top: {age: 40}
      src: {age: 20}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    writes: [mid]
    args: [-j4]
    expect:
      stdout: |
        new
  - name: wait-reaches-through-a-target-without-a-recipe
    cites: [4.3/2, 10.5.3/12]
    makefile: |
      all: group
      	@cat part
      group: part
      part:
      	@sh linger
      	@echo made >$@
    writes: [part]
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        made
  - name: shared-failure-runs-once
    cites: [5.5/16, 5.5/18, 6.11/17, 9/8, 4.3/2]
    rule: Under `-j -k`, a prerequisite that two targets share fails once, and neither of them is made.
    makefile: |
      all: a b
      a b: bad
      	@echo never
      bad:
      	@echo trying; exit 3
    args: [-j4, -k]
    expect:
      stdout: |
        trying
      stderr: |
        make: *** [Makefile:5: bad] Error 3
        make: Target 'all' not remade because of errors.
      status: 2
  - name: dry-run-keeps-the-order
    cites: [9.3/5, 9.3/17, 4.3/2]
    makefile: |
      top: mid
      	touch top
      mid: low
      	touch mid
      low:
      	touch low
    args: [-j4, -n]
    expect:
      stdout: |
        touch low
        touch mid
        touch top
  - name: failed-sub-make-returns-its-slots
    cites: [13.1/13, 13.1/16, 5.7.3/14, 5.5/3, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/15]
    rule: A sub-make that fails leaves its job slots to the next one.
    makefile: |
      all:
      	@$(MAKE) fails 2>/dev/null || echo failed
      	@$(MAKE) both
      fails: c d
      c: ; @read x <p; exit 3
      d: ; @echo >p; exit 3
      both: a b
      a: ; @read x <p; echo met
      b: ; @echo >p
    files: {p: {fifo: true}}
    args: [-s, -j2]
    expect:
      stdout: |
        failed
        met

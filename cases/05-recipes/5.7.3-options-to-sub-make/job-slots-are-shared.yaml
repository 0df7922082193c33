section: 5.7.3
rule: With `-j N` a make and all its sub-makes together run at most N jobs, not counting the recursive lines.
cases:
  - name: recursive-lines-take-no-slot
    cites: [5.7.3/14, 5.7.3/15, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3]
    makefile: |
      all:
      	@$(MAKE) middle
      middle:
      	@$(MAKE) both
      both: a b
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-s, -j2]
    expect:
      stdout: |
        met
  - name: limit-holds-across-sub-makes
    cites: [5.7.3/13, 5.7.3/14, 13.1/1, 10.5.3/12, 5.7.1/2, 9.2/8, 4.3/2]
    makefile: |
      all: left right
      left right:
      	@$(MAKE) $@.1 $@.2 $@.3
      left.1 left.2 left.3 right.1 right.2 right.3:
      	@touch busy/$@
      	@sh linger; set -- busy/*; test $$# -le 3 && echo within
      	@rm busy/$@
    files:
      busy: {dir: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j3]
    expect:
      stdout: |
        within
        within
        within
        within
        within
        within
  - name: freed-slot-moves-to-a-sub-make
    cites: [5.7.3/14, 5.7.3/15, 5.4/6, 9.2/9, 5.7.1/2, 4.3/2]
    makefile: |
      short:
      	@read x <q
      sub:
      	@$(MAKE) both
      both: a b
      a:
      	@echo >q; read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-s, -j2, short, sub]
    expect:
      stdout: |
        met
  - name: unlimited-is-passed-down
    cites: [5.7.3/7, 5.7.3/18, 5.4/7, 5.7.3/2, 5.7.3/5, 5.7.1/2, 9.2/8, 4.3/2, 5.7.2/10]
    since: 4.0
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
      	@$(MAKE) both
      both: a b
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-s, -j]
    expect:
      stdout: |
        [s -j]
        met
  - name: own-j-leaves-the-pool
    note: GNU make 4.4.1 also warns, but the manual promises the warning only for a number above one.
    rule: A sub-make that is given `-j1` runs serially under a parallel parent.
    basis: observed
    makefile: |
      all:
      	@$(MAKE) -j1 a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j4]
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
      stderr: |
        {{lines}}
  - name: own-j-under-a-serial-parent
    cites: [5.4/3, 5.4/6, 5.7.1/2, 9.2/8, 4.3/2]
    rule: A sub-make with its own `-j` runs in parallel under a serial parent.
    makefile: |
      all:
      	@$(MAKE) -j2 both
      both: a b
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-s]
    expect:
      stdout: |
        met
  - name: slots-survive-a-restart
    cites: [5.4/6, 3.5/6, 10.5.3/12, 4.3/2, 3.3/1, 3.3/22, 3.5/5, 3.3/25]
    rule: '`-j` is still in force after a restart.'
    makefile: |
      all: a b
      -include made.mk
      made.mk:
      	@touch $@
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        met
    writes: [made.mk]

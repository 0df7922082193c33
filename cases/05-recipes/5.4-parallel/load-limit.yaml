section: 5.4
rule: With `-l`, a further recipe starts only while the load is below the limit, but one may always run.
cases:
  - name: high-limit-allows-overlap
    cites: [5.4/15, 5.4/16, 5.4/19, 5.4/6, 4.3/2]
    makefile: |
      all: a b
      	@echo met
      a:
      	@read x <p
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-j2, -l, 99999.5]
    expect:
      stdout: |
        met
  - name: later-limit-replaces-the-earlier
    rule: The last `-l` sets the limit.
    basis: observed
    makefile: |
      all: a b
      	@echo met
      a:
      	@read x <p
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-j2, -l0, -l99999]
    expect:
      stdout: |
        met
  - name: adds-no-slots
    cites: [5.4/2, 5.4/8, 4.3/2]
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-l, 99999]
    expect:
      stdout: |
        begin
        end
        begin
        end
  - name: zero-holds-back-unlimited-jobs
    cites: [5.4/17, 5.4/19, 9.8/57, 4.3/2]
    makefile: |
      all: a b c
      a b c:
      	@echo begin
      	@sh linger; echo end
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j, -l, 0]
    expect:
      stdout: |
        begin
        end
        begin
        end
        begin
        end
  - name: no-number-removes-the-limit
    cites: [5.4/18, 9.8/58, 5.4/6, 4.3/2]
    rule: '`-l` without a number removes an earlier limit.'
    makefile: |
      all: a b
      	@echo met
      a:
      	@read x <p
      b:
      	@echo >p
    files: {p: {fifo: true}}
    args: [-l0, -l, -j2]
    expect:
      stdout: |
        met

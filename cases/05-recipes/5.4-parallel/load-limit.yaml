section: 5.4
rule: With `-l`, a further recipe starts only while the load is below the limit, but one may always run.
cases:
  - name: high-limit-allows-overlap
    cites: [5.4/15, 5.4/16, 5.4/19]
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
    cites: [5.4/2, 5.4/8]
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@echo end
    args: [-l, 99999]
    expect:
      stdout: |
        begin
        end
        begin
        end
  - name: zero-holds-back-unlimited-jobs
    cites: [5.4/17, 5.4/19, 9.8/57]
    makefile: |
      all: a b c
      a b c:
      	@echo begin
      	@echo end
    args: [-j, -l, 0]
    expect:
      stdout: |
        begin
        end
        begin
        end
        begin
        end

section: 5.4
rule: With `-l`, a further recipe starts only while the load is below the limit, but one may always run.
cases:
  - name: high-limit-allows-overlap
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

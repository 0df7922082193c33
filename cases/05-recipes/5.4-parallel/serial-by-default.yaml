section: 5.4
rule: Without `-j` there is one job slot, so each recipe ends before the next begins.
cites: [5.4/2, 5.4/8, 4.3/2]
cases:
  - name: prerequisites
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    expect:
      stdout: |
        begin
        end
        begin
        end
  - name: next-recipe-is-expanded-afterwards
    basis: observed
    makefile: |
      all: a b
      a:
      	@sh linger
      	@echo written >note
      b:
      	@echo $(shell cat note)
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    expect:
      stdout: |
        written
    writes: [note]

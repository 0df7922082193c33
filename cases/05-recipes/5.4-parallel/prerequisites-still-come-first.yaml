section: 5.4
rule: With `-j` a recipe still waits for all its prerequisites, and runs only once.
cases:
  - name: diamond
    cites: [4.3/2, 5.4.1/1, 6.11/17, 10.5.3/12]
    makefile: |
      top: left right
      	@cat left right
      left right: base
      	@cat base >$@
      base:
      	@echo making base
      	@echo data >$@
    args: [-j4]
    expect:
      stdout: |
        making base
        data
        data
    writes: [base, left, right]
  - name: order-only
    cites: [4.3/5, 4.3/6, 10.5.3/12, 4.3/7, 4.3/2]
    section: 4.3
    makefile: |
      out: | folder
      	@echo data >folder/file
      folder:
      	@sh linger
      	@mkdir $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      files: {folder/file: "data\n"}
  - name: grouped-targets-run-once
    cites: [4.10/19, 4.3/2, 4.10/18]
    section: 4.10
    since: 4.3
    makefile: |
      all: a b
      	@echo all
      a b &:
      	@echo generating
      	@touch a b
    args: [-j4]
    expect:
      stdout: |
        generating
        all
    writes: [a, b]
  - name: pattern-with-two-targets-runs-once
    cites: [10.5.1/19, 4.10/19, 4.3/2, 10.5.3/34, 10.5.1/10]
    section: 10.5.1
    makefile: |
      all: use-c use-h
      use-c: p.c
      	@cat p.c
      use-h: p.h
      	@cat p.h
      %.c %.h: %.def
      	@echo generating
      	@echo data >$*.c; echo data >$*.h
    files:
      p.def: ""
    args: [-j4]
    expect:
      stdout: |
        generating
        data
        data
    writes: [p.c, p.h]
  - name: double-colon-rules-take-turns
    rule: With `-j`, the double-colon rules of one target still run one after another.
    basis: observed
    makefile: |
      all::
      	@echo begin one
      	@sh linger; echo end one
      all::
      	@echo two
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        begin one
        end one
        two
  - name: intermediate-outlives-its-users
    cites: [10.4/15, 10.4/17, 4.3/2, 10.5.3/12, 10.5.3/18, 10.4/6, 10.4/7, 10.5.1/10]
    section: 10.4
    makefile: |
      all: n.x n.y
      %.x: %.mid
      	@cp $< $@
      %.y: %.mid
      	@true
      	@cp $< $@
      %.mid: %.src
      	@cp $< $@
    files:
      n.src: |
        data
    args: [-j4]
    expect:
      stdout: |
        rm {{any}}n.mid
      files: {n.x: "data\n", n.y: "data\n"}
      absent: [n.mid]

section: 5.4
rule: The number after `-j` is how many recipes run at once.
cases:
  - name: three-at-once
    cites: [5.4/1, 5.4/3, 5.4/6, 5.4/20, 4.3/2]
    makefile: |
      all: a b c
      	@echo met
      a:
      	@read x <p; read x <q; echo >r; echo >s
      b:
      	@echo >p; read x <r
      c:
      	@echo >q; read x <s
    files:
      p: {fifo: true}
      q: {fifo: true}
      r: {fifo: true}
      s: {fifo: true}
    args: [-j3]
    expect:
      stdout: |
        met
  - name: never-more
    cites: [5.4/6, 10.5.3/12, 4.3/2]
    note: Each recipe counts the recipes that are under way.
    makefile: |
      all: a b c d e
      a b c d e:
      	@touch busy/$@
      	@sh linger; set -- busy/*; test $$# -le 2 && echo within
      	@rm busy/$@
    files:
      busy: {dir: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        within
        within
        within
        within
        within
  - name: freed-slot-is-used-at-once
    cites: [5.4/6, 10.5.3/12, 4.3/2]
    makefile: |
      all: slow a b c
      slow:
      	@read x <p; echo slow
      a b:
      	@echo $@
      c:
      	@echo c; echo >p
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        a
        b
        c
        slow
      any_order: true
  - name: failed-job-frees-its-slot
    cites: [5.4/6, 5.5/18, 9/8, 4.3/2]
    makefile: |
      all: slow bad last
      slow:
      	@read x <p; echo slow
      bad:
      	@exit 37
      last:
      	@echo last; echo >p
    files:
      p: {fifo: true}
    args: [-j2, -k]
    expect:
      stdout: |
        last
        slow
      stderr: |
        make: *** [Makefile:5: bad] Error 37
        make: Target 'all' not remade because of errors.
      status: 2

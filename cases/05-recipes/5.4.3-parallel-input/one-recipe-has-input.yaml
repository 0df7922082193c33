section: 5.4.3
rule: Of the recipes that run at the same time only one has make's standard input, at first the earliest.
cases:
  - name: second-recipe-gets-nothing
    cites: [5.4.3/2, 5.4.3/5, 5.4/3]
    makefile: |
      a:
      	@read x <p; read x; echo "a [$$x]"
      b:
      	@x=`cat 2>/dev/null`; echo "b [$$x]"; echo >p
    files:
      p: {fifo: true}
    args: [-j2, a, b]
    stdin: |
      1
      2
    expect:
      stdout: |
        b []
        a [1]
  - name: only-one-of-two-has-it
    cites: [5.4.3/2, 5.4.3/4, 5.4.3/5, 4.3/2, 5.4/3]
    makefile: |
      all: a b
      a:
      	@read x <p; x=`read y 2>/dev/null; echo $$y`; echo "[$$x]"; echo >q
      b:
      	@x=`read y 2>/dev/null; echo $$y`; echo "[$$x]"; echo >p; read x <q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2]
    stdin: |
      1
      2
    expect:
      stdout: |
        []
        [1]
      any_order: true
  - name: passes-on-when-the-holder-ends
    cites: [5.4.3/5, 4.3/2]
    makefile: |
      all: a
      	@read x; echo all $$x
      a:
      	@read x; echo a $$x
    args: [-j2]
    stdin: |
      1
      2
    expect:
      stdout: |
        a 1
        all 2
  - name: passes-on-while-another-still-runs
    basis: observed
    makefile: |
      all: first slow next
      first:
      	@read x <q
      slow:
      	@echo >q; read x <p
      next: first
      	@read x; echo "next [$$x]"; echo >p
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j3]
    stdin: |
      1
    expect:
      stdout: |
        next [1]
  - name: holder-keeps-it-for-later-lines
    basis: observed
    makefile: |
      a:
      	@read x <p
      	@read x; echo "a [$$x]"; echo >q
      b:
      	@echo >p; read x <q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, a, b]
    stdin: |
      1
    expect:
      stdout: |
        a [1]

section: 5.4.2
rule: In `target` mode a recursive line is not held back; the sub-make groups the output of its own targets.
since: 4.0
cases:
  - name: sub-make-shows-each-target
    cites: [5.4.2/25, 5.4.2/26, 5.7.3/5, 5.7.3/7, 5.4.2/12, 5.7.3/42, 5.7.3/4, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/14, 5.7.3/15]
    makefile: |
      all: a release
      a:
      	@$(MAKE) second
      first:
      	@echo first
      second: first
      	@echo second; echo >p; read x <q
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-s, -j2, -Otarget]
    expect:
      stdout: |
        first
        b
        second
  - name: plus-line
    cites: [5.4.2/25, 5.4.2/27, 5.7.1/6, 7.3/8, 4.3/2, 5.4/3]
    makefile: |
      all: a release
      a:
      	+@echo a1; echo >p; read x <q; echo a2
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Otarget]
    expect:
      stdout: |
        a1
        b
        a2
  - name: earlier-lines-come-out-first
    cites: [5.4.2/12, 5.4.2/17, 5.4.2/25, 5.4.2/26, 5.7.3/5, 5.7.3/7, 5.7.1/2, 9.2/8]
    erratum: recursive-line-flushes-output
    rule: In `target` mode the lines before a recursive line are held back until the target is complete.
    note: The manual holds the output of a recipe until its target is complete, apart from the recursive lines. GNU make prints what it holds before it starts a recursive line.
    makefile: |
      all:
      	@echo before
      	@$(MAKE) inner
      	@echo after
      inner:
      	@echo inner
    args: [-s, -j2, -Otarget]
    expect:
      stdout: |
        inner
        before
        after
    gnu:
      stdout: |
        before
        inner
        after
  - name: two-sub-makes-do-not-mix
    cites: [5.4.2/5, 5.4.2/26, 10.5.3/12, 5.7.3/5, 5.7.3/7, 5.4.2/12, 5.4.2/13, 5.7.3/42, 5.7.3/4, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/14, 5.7.3/15]
    makefile: |
      all:
      	@$(MAKE) -j3 -O pair >log
      	@uniq log | sort
      pair: left right
      left right:
      	@$(MAKE) $@-text
      left-text:
      	@echo left; echo >p; read x <q; echo left
      right-text:
      	@read x <p; echo right; echo >q; echo right
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-s]
    expect:
      stdout: |
        left
        right
    writes: [log]

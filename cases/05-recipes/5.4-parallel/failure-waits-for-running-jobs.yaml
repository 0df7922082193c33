section: 5.4
rule: After a failure make starts no new recipe, and waits for those that are running before it exits.
cases:
  - name: running-recipe-is-finished
    basis: observed
    note: The slow recipe goes on only when the failed shell's process is gone.
    makefile: |
      all: slow bad
      slow:
      	@read pid <p; while kill -0 $$pid 2>/dev/null; do :; done
      	@echo finished >$@
      bad:
      	@echo $$$$ >p; exit 37
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stderr: |
        make: *** [Makefile:6: bad] Error 37
        make: *** Waiting for unfinished jobs....
      status: 2
      files: {slow: "finished\n"}
  - name: nothing-new-starts
    cites: [5.4/12, 5.4/13, 9.6/2, 10.5.3/12, 9/7, 9/8, 4.3/2, 5.4/3]
    makefile: |
      all: after bad
      after: slow
      	@touch $@
      slow:
      	@read pid <p; while kill -0 $$pid 2>/dev/null; do :; done; echo slow
      bad:
      	@echo $$$$ >p; exit 37
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        slow
      stderr: |
        make: *** [Makefile:7: bad] Error 37
        make: *** Waiting for unfinished jobs....
      status: 2
      absent: [after]
  - name: second-failure-is-reported
    cites: [5.4/12, 5.4/13, 9/7, 9/8, 4.3/2, 5.4/3]
    makefile: |
      all: slow bad
      slow:
      	@read pid <p; while kill -0 $$pid 2>/dev/null; do :; done; echo slow; exit 38
      bad:
      	@echo $$$$ >p; exit 37
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        slow
      stderr: |
        make: *** [Makefile:5: bad] Error 37
        make: *** Waiting for unfinished jobs....
        make: *** [Makefile:3: slow] Error 38
      status: 2
  - name: keep-going-starts-more
    cites: [5.4/3, 5.4/12, 5.5/18, 9/8, 4.3/2]
    makefile: |
      all: after bad
      after: slow
      	@echo after
      slow:
      	@read pid <p; while kill -0 $$pid 2>/dev/null; do :; done
      bad:
      	@echo $$$$ >p; exit 37
    files:
      p: {fifo: true}
    args: [-j2, -k]
    expect:
      stdout: |
        after
      stderr: |
        make: *** [Makefile:7: bad] Error 37
        make: Target 'all' not remade because of errors.
      status: 2

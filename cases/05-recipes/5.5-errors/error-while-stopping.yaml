section: 5.5
rule: A fatal error in one recipe lets the running jobs finish.
basis: observed
cases:
  - name: expansion-error-beside-a-job
    since: 4.0
    makefile: |
      all: a b
      a:
      	@read x <p; echo a
      b:
      	@echo b $(file >p,go)$(error stop)
    files: {p: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        a
      stderr: |
        Makefile:5: *** stop.  Stop.
        make: *** Waiting for unfinished jobs....
      status: 2
      stderr_has: [stop]
  - name: held-output-is-not-lost
    since: 4.1
    note: The manual does not order the held output of two recipes. GNU make shows the failed one's last.
    makefile: |
      all: a b
      a:
      	@read x <p; echo a
      b:
      	@echo b $(info held)$(file >p,go)$(error stop)
    files: {p: {fifo: true}}
    args: [-j2, -O]
    expect:
      stdout: |
        a
        held
      stderr: |
        Makefile:5: *** stop.  Stop.
        make: *** Waiting for unfinished jobs....
      status: 2
      stderr_has: [stop]
      any_order: true
  - name: failed-command-is-shown-before-the-wait
    since: 4.0
    note: The slow recipe goes on only when the failed shell's process is gone.
    makefile: |
      all: slow bad
      slow:
      	@read pid <p; while kill -0 $$pid 2>/dev/null; do :; done; echo slow
      bad:
      	@echo bad; echo $$$$ >p; exit 37
    files: {p: {fifo: true}}
    args: [-j2, -O]
    expect:
      stdout: |
        bad
        slow
      stderr: |
        make: *** [Makefile:5: bad] Error 37
        make: *** Waiting for unfinished jobs....
      status: 2

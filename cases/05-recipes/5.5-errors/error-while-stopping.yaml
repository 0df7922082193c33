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

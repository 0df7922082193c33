section: 6.2.1
rule: A variable that refers to itself is an error even after `call` or `shell`, which allow it for a while.
cases:
  - name: after-call
    makefile: |
      $(info start)
      f = $(if $1,,$(f))
      $(call f,x)
      $(f)
    expect:
      stdout: |
        start
      stderr: |
        Makefile:2: *** Recursive variable 'f' references itself (eventually).  Stop.
      status: 2
  - name: after-shell
    makefile: |
      $(info start)
      v = $(v)
      $(shell true)
      $(v)
    expect:
      stdout: |
        start
      stderr: |
        Makefile:2: *** Recursive variable 'v' references itself (eventually).  Stop.
      status: 2

section: 6.2.1
rule: A variable that refers to itself is an error even after `call` or `shell`, which allow it for a while.
cases:
  - name: after-call
    cites: [6.2.1/10, B/29, 8.4/11, 8.8/4, 8.8/8, 8.13/12, 8.4/8, 9/7, 8.4/9, 8.13/14, 6.5/12]
    makefile: |
      $(info start)
      f = $(if $1,,$(f))
      $(call f,x)
      $(f)
    steps:
      - expect:
          stdout: |
            start
          stderr: |
            Makefile:2: *** Recursive variable 'f' references itself (eventually).  Stop.
          status: 2
      - makefile: |
          f = $(if $1,,$(f))
          $(call f,x)
          all: ; @echo ran
        expect:
          stdout: |
            ran
  - name: after-shell
    cites: [6.2.1/10, B/29, 8.13/12, 8.14/3, 9/7, 8.13/14]
    makefile: |
      $(info start)
      v = $(v)
      $(shell true)
      $(v)
    steps:
      - expect:
          stdout: |
            start
          stderr: |
            Makefile:2: *** Recursive variable 'v' references itself (eventually).  Stop.
          status: 2
      - makefile: |
          v = $(v)
          $(shell true)
          all: ; @echo ran
        expect:
          stdout: |
            ran

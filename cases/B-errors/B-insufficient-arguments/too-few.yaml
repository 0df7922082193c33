section: B
rule: A function called with fewer arguments than it needs is a fatal error that names it.
cases:
  - name: subst
    makefile: |
      all: ; @echo $(subst a,b)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'subst'.  Stop.
      stderr_has: [subst]
      status: 2

  - name: patsubst
    makefile: |
      all: ; @echo $(patsubst %,b)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'patsubst'.  Stop.
      stderr_has: [patsubst]
      status: 2

  - name: findstring
    makefile: |
      all: ; @echo $(findstring a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'findstring'.  Stop.
      stderr_has: [findstring]
      status: 2

  - name: filter
    makefile: |
      all: ; @echo $(filter a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'filter'.  Stop.
      stderr_has: [filter]
      status: 2

  - name: filter-out
    makefile: |
      all: ; @echo $(filter-out a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'filter-out'.  Stop.
      stderr_has: [filter-out]
      status: 2

  - name: word
    makefile: |
      all: ; @echo $(word 1)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'word'.  Stop.
      stderr_has: [word]
      status: 2

  - name: wordlist
    makefile: |
      all: ; @echo $(wordlist 1,2)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'wordlist'.  Stop.
      stderr_has: [wordlist]
      status: 2

  - name: addsuffix
    makefile: |
      all: ; @echo $(addsuffix a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'addsuffix'.  Stop.
      stderr_has: [addsuffix]
      status: 2

  - name: addprefix
    makefile: |
      all: ; @echo $(addprefix a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'addprefix'.  Stop.
      stderr_has: [addprefix]
      status: 2

  - name: join
    makefile: |
      all: ; @echo $(join a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'join'.  Stop.
      stderr_has: [join]
      status: 2

  - name: if
    makefile: |
      all: ; @echo $(if a)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'if'.  Stop.
      stderr_has: [if]
      status: 2

  - name: foreach
    makefile: |
      all: ; @echo $(foreach a,b)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'foreach'.  Stop.
      stderr_has: [foreach]
      status: 2

  - name: let
    since: 4.4
    makefile: |
      all: ; @echo $(let a,b)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'let'.  Stop.
      stderr_has: [let]
      status: 2

  - name: intcmp
    since: 4.4
    makefile: |
      all: ; @echo $(intcmp 1)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'intcmp'.  Stop.
      stderr_has: [intcmp]
      status: 2

  - name: commas-from-a-variable-do-not-count
    makefile: |
      args = a,b,c
      all: ; @echo $(subst $(args))
    expect:
      stderr: |
        Makefile:2: *** insufficient number of arguments (1) to function 'subst'.  Stop.
      stderr_has: [subst]
      status: 2

  - name: through-call
    makefile: |
      all: ; @echo $(call subst,a,b)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (2) to function 'subst'.  Stop.
      stderr_has: [subst]
      status: 2

  - name: reported-at-the-definition
    basis: observed
    makefile: |
      v = $(subst a)
      all: ; @echo $(v)
    expect:
      stderr: |
        Makefile:1: *** insufficient number of arguments (1) to function 'subst'.  Stop.
      stderr_has: [subst]
      status: 2

  - name: not-until-expanded
    basis: observed
    makefile: |
      v = $(subst a)
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

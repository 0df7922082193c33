section: B
rule: A function called with fewer arguments than it needs is a fatal error that names it.
cases:
  - name: subst
    cites: [B/32, 8.2/2, 9/7]
    makefile: |
      all: ; @echo $(subst a,b)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'subst'.  Stop.
          stderr_has: [subst]
          status: 2
      - makefile: |
          all: ; @echo $(subst a,b,a)
        expect:
          stdout: |
            b

  - name: patsubst
    cites: [B/32, 8.2/5, 9/7]
    makefile: |
      all: ; @echo $(patsubst %,b)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'patsubst'.  Stop.
          stderr_has: [patsubst]
          status: 2
      - makefile: |
          all: ; @echo $(patsubst %,b,a)
        expect:
          stdout: |
            b

  - name: findstring
    cites: [B/32, 8.2/29, 9/7]
    makefile: |
      all: ; @echo $(findstring a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'findstring'.  Stop.
          stderr_has: [findstring]
          status: 2
      - makefile: |
          all: ; @echo $(findstring a,a)
        expect:
          stdout: |
            a

  - name: filter
    cites: [B/32, 8.2/32, 9/7]
    makefile: |
      all: ; @echo $(filter a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'filter'.  Stop.
          stderr_has: [filter]
          status: 2
      - makefile: |
          all: ; @echo $(filter a,a b)
        expect:
          stdout: |
            a

  - name: filter-out
    cites: [B/32, 8.2/36, 9/7]
    makefile: |
      all: ; @echo $(filter-out a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'filter-out'.  Stop.
          stderr_has: [filter-out]
          status: 2
      - makefile: |
          all: ; @echo $(filter-out a,a b)
        expect:
          stdout: |
            b

  - name: word
    cites: [B/32, 8.2/43, 9/7]
    makefile: |
      all: ; @echo $(word 1)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'word'.  Stop.
          stderr_has: [word]
          status: 2
      - makefile: |
          all: ; @echo $(word 1,a)
        expect:
          stdout: |
            a

  - name: wordlist
    cites: [B/32, 8.2/47, 9/7]
    makefile: |
      all: ; @echo $(wordlist 1,2)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'wordlist'.  Stop.
          stderr_has: [wordlist]
          status: 2
      - makefile: |
          all: ; @echo $(wordlist 1,2,a b c)
        expect:
          stdout: |
            a b

  - name: addsuffix
    cites: [B/32, 8.3/27, 9/7]
    makefile: |
      all: ; @echo $(addsuffix a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'addsuffix'.  Stop.
          stderr_has: [addsuffix]
          status: 2
      - makefile: |
          all: ; @echo $(addsuffix a,b)
        expect:
          stdout: |
            ba

  - name: addprefix
    cites: [B/32, 8.3/30, 9/7]
    makefile: |
      all: ; @echo $(addprefix a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'addprefix'.  Stop.
          stderr_has: [addprefix]
          status: 2
      - makefile: |
          all: ; @echo $(addprefix a,b)
        expect:
          stdout: |
            ab

  - name: join
    cites: [B/32, 8.3/32, 9/7]
    makefile: |
      all: ; @echo $(join a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'join'.  Stop.
          stderr_has: [join]
          status: 2
      - makefile: |
          all: ; @echo $(join a,b)
        expect:
          stdout: |
            ab

  - name: if
    cites: [B/32, 8.4/8, 9/7]
    makefile: |
      all: ; @echo $(if a)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'if'.  Stop.
          stderr_has: [if]
          status: 2
      - makefile: |
          all: ; @echo $(if a,b)
        expect:
          stdout: |
            b

  - name: foreach
    cites: [B/32, 8.6/6, 9/7]
    makefile: |
      all: ; @echo $(foreach a,b)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'foreach'.  Stop.
          stderr_has: [foreach]
          status: 2
      - makefile: |
          all: ; @echo $(foreach a,b,$a)
        expect:
          stdout: |
            b

  - name: let
    cites: [B/32, 8.5/6, 8.5/4, 8.5/11, 9/7]
    since: 4.4
    makefile: |
      all: ; @echo $(let a,b)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'let'.  Stop.
          stderr_has: [let]
          status: 2
      - makefile: |
          all: ; @echo $(let a,b,$a)
        expect:
          stdout: |
            b

  - name: intcmp
    cites: [B/32, 8.4/25, 9/7]
    since: 4.4
    makefile: |
      all: ; @echo $(intcmp 1)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'intcmp'.  Stop.
          stderr_has: [intcmp]
          status: 2
      - makefile: |
          all: ; @echo $(intcmp 1,1)
        expect:
          stdout: |
            1

  - name: commas-from-a-variable-do-not-count
    cites: [B/32, 8.1/15, 8.2/2, 9/7]
    makefile: |
      args = a,b,c
      all: ; @echo $(subst $(args))
    steps:
      - expect:
          stderr: |
            Makefile:2: *** insufficient number of arguments (1) to function 'subst'.  Stop.
          stderr_has: [subst]
          status: 2
      - makefile: |
          args = a,b,c
          all: ; @echo $(subst a,b,$(args))
        expect:
          stdout: |
            b,b,c

  - name: through-call
    cites: [B/32, 8.8/13, 8.2/2, 9/7]
    makefile: |
      all: ; @echo $(call subst,a,b)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (2) to function 'subst'.  Stop.
          stderr_has: [subst]
          status: 2
      - makefile: |
          all: ; @echo $(call subst,a,b,a)
        expect:
          stdout: |
            b

  - name: reported-at-the-definition
    cites: [B/32, 6.2.1/3, 8.2/2, 9/7]
    makefile: |
      v = $(subst a)
      all: ; @echo $(v)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** insufficient number of arguments (1) to function 'subst'.  Stop.
          stderr_has: [subst]
          status: 2
      - makefile: |
          v = $(subst a,b,a)
          all: ; @echo $(v)
        expect:
          stdout: |
            b

  - name: not-until-expanded
    rule: A call with too few arguments is no error while it is not expanded.
    cites: [6.2.1/3, 3.7/8]
    makefile: |
      v = $(subst a)
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

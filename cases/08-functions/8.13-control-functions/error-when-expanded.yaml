section: 8.13
rule: >-
  `error` takes effect only when, and whenever, it is expanded.
cases:
  - name: recursive-variable
    cites: [8.13/4, 8.13/5, 8.13/8, 8.13/3, 9.2/7, 9/7]
    makefile: |
      v = $(error halt-here)
      good: ; @echo good
      bad: ; @echo $(v)
    steps:
      - expect:
          stdout: |
            good
      - args: [bad]
        expect:
          stderr: |
            Makefile:3: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2

  - name: simple-variable
    cites: [8.13/4, 8.13/5, 6.2.2/4, 8.13/3, 9/7]
    makefile: |
      v := $(error halt-here)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - makefile: |
          v = $(error halt-here)
          all: ; @echo ran
        expect:
          stdout: |
            ran
  - name: branch-not-taken
    cites: [8.13/7, 7.2/42, 7.2/20]
    makefile: |
      ifdef nothing
      $(error halt-here)
      endif
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

  - name: after-the-prerequisites-but-before-any-line
    basis: observed
    makefile: |
      all: first
      	@echo line one
      	$(error halt-here)
      first: ; @echo first
    steps:
      - expect:
          stdout: |
            first
          stderr: |
            Makefile:3: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - args: [first]
        expect:
          stdout: |
            first
  - name: target-is-up-to-date
    cites: [8.13/5, 5.1.2/2, 4.2/15]
    makefile: |
      all: done ; @echo ran
      done: ; $(error halt-here)
    files: {done: ""}
    expect:
      stdout: |
        ran

  - name: shell-comment-does-not-hide-it
    cites: [8.13/4, 5.1/10, 5.1.2/1, 8.13/3, 9/7]
    makefile: |
      all:
      	@echo ran # $(error halt-here)
    steps:
      - expect:
          stderr: |
            Makefile:2: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - makefile: |
          all:
          	@echo ran # halt-here
        expect:
          stdout: |
            ran

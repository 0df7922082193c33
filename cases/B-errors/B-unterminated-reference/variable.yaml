section: B
rule: A variable reference that is not closed is a fatal error when it is expanded.
cases:
  - name: parenthesis
    cites: [B/31, 6.5/12, 6.2.2/4, 9/7]
    makefile: |
      x := $(v
      all:
      	@echo '[$(x)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
      - makefile: |
          x := $(v)
          all:
          	@echo '[$(x)]'
        expect:
          stdout: |
            []

  - name: wrong-closer
    cites: [B/31, 6.2.2/4, 9/7]
    makefile: |
      x := ${v)
      all:
      	@echo '[ran]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
      - makefile: |
          x := ${v}
          all:
          	@echo '[ran]'
        expect:
          stdout: |
            [ran]

  - name: in-a-recipe
    cites: [B/31, 6.5/12, 9/7]
    makefile: |
      all:
      	@echo ran $(v
    steps:
      - expect:
          stderr: |
            Makefile:2: *** unterminated variable reference.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran $(v)
        expect:
          stdout: |
            ran

  - name: in-a-prerequisite-list
    cites: [B/31, 6.5/12, 9/7]
    makefile: |
      all: $(v
      	@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
      - makefile: |
          all: $(v)
          	@echo ran
        expect:
          stdout: |
            ran

  - name: deferred-until-use
    cites: [B/31, 6.2.1/3, 8.4/8, 8.4/11, 8.4/10, 9.2/7, 9/7]
    makefile: |
      x = $(v
      good: ; @echo good$(if ,$(x))
      bad: ; @echo $(x)
    steps:
      - expect:
          stdout: |
            good
      - args: [bad]
        expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2

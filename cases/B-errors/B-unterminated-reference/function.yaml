section: B
rule: A function call that is not closed is a fatal error.
cases:
  - name: inner-reference-takes-the-closer
    cites: [B/31, 8.2/39, 6.2.2/4, 9/7]
    makefile: |
      x := $(sort b a $(v)
      all:
      	@echo '[$(x)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated call to function 'sort': missing ')'.  Stop.
          status: 2
      - makefile: |
          x := $(sort b a $(v))
          all:
          	@echo '[$(x)]'
        expect:
          stdout: |
            [a b]

  - name: brace
    cites: [B/31, 8.2/39, 6.2.2/4, 9/7]
    makefile: |
      x := ${sort b a
      all:
      	@echo '[$(x)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated call to function 'sort': missing '}'.  Stop.
          status: 2
      - makefile: |
          x := ${sort b a}
          all:
          	@echo '[$(x)]'
        expect:
          stdout: |
            [a b]

  - name: lone-opener-in-an-argument
    cites: [B/31, 8.1/9, 8.2/2, 6.2.2/4, 9/7]
    makefile: |
      x := $(subst (,-,a)
      all:
      	@echo '[$(x)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** unterminated call to function 'subst': missing ')'.  Stop.
          status: 2
      - makefile: |
          x := $(subst (),-,a)
          all:
          	@echo '[$(x)]'
        expect:
          stdout: |
            [a]

section: B
rule: Expanding a recursive variable that leads back to itself is a fatal error.
cases:
  - name: directly
    cites: [B/29, B/30, 9/7]
    makefile: |
      widget = $(widget) more
      all: ; @echo $(widget)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget := $(widget) more
          all: ; @echo $(widget)
        expect:
          stdout: |
            more

  - name: through-another
    cites: [B/29, B/30, 8.2/22, 9/7]
    makefile: |
      widget = $(gadget)
      gadget = $(strip $(widget))
      x := $(widget)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
          status: 2
      - makefile: |
          widget = $(gadget)
          gadget = a
          all: ; @echo $(widget)
        expect:
          stdout: |
            a

  - name: through-an-append
    cites: [B/29, 6.6/9, 6.6/11, 6.3.1/2, 6.6/3, 9/7]
    makefile: |
      widget = a
      widget += $(widget:a=b)
      all: ; @echo $(widget)
    steps:
      - expect:
          stderr: |
            Makefile:2: *** Recursive variable 'widget' references itself (eventually).  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget := a
          widget += $(widget)
          all: ; @echo $(widget)
        expect:
          stdout: |
            a a

  - name: target-specific
    cites: [B/29, B/30, 6.11/10, 6.11/4, 9/7]
    makefile: |
      widget = global
      all: widget = $(widget) local
      all: ; @echo $(widget)
    steps:
      - expect:
          stderr: |
            Makefile:2: *** Recursive variable 'widget' references itself (eventually).  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget = global
          all: widget := $(widget) local
          all: ; @echo $(widget)
        expect:
          stdout: |
            global local

  - name: exported-but-unused
    cites: [B/29, 5.7.2/31, 5.7.2/19, 9/7]
    makefile: |
      export widget = $(widget)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget = $(widget)
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: never-expanded
    cites: [B/29, 3.7/8]
    makefile: |
      widget = $(widget)
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

  - name: simple-assignment-is-fine
    cites: [B/30, 6.2.2/4]
    makefile: |
      widget = a
      widget := $(widget) $(widget)
      all:
      	@echo '[$(widget)]'
    expect:
      stdout: |
        [a a]

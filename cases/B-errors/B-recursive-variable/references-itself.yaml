section: B
rule: Expanding a recursive variable that leads back to itself is a fatal error.
cases:
  - name: directly
    makefile: |
      widget = $(widget) more
      all: ; @echo $(widget)
    expect:
      stderr: |
        Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
      stderr_has: [widget]
      status: 2

  - name: through-another
    makefile: |
      widget = $(gadget)
      gadget = $(strip $(widget))
      x := $(widget)
    expect:
      stderr: |
        Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
      stderr_has: [widget]
      status: 2

  - name: through-an-append
    makefile: |
      widget = a
      widget += $(widget)
      all: ; @echo $(widget)
    expect:
      stderr: |
        Makefile:2: *** Recursive variable 'widget' references itself (eventually).  Stop.
      stderr_has: [widget]
      status: 2

  - name: target-specific
    makefile: |
      widget = global
      all: widget = $(widget) local
      all: ; @echo $(widget)
    expect:
      stderr: |
        Makefile:2: *** Recursive variable 'widget' references itself (eventually).  Stop.
      stderr_has: [widget]
      status: 2

  - name: exported-but-unused
    makefile: |
      export widget = $(widget)
      all: ; @echo never
    expect:
      stderr: |
        Makefile:1: *** Recursive variable 'widget' references itself (eventually).  Stop.
      stderr_has: [widget]
      status: 2

  - name: never-expanded
    makefile: |
      widget = $(widget)
      all:
      	@echo '[ran]'
    expect:
      stdout: |
        [ran]

  - name: simple-assignment-is-fine
    makefile: |
      widget = a
      widget := $(widget) $(widget)
      all:
      	@echo '[$(widget)]'
    expect:
      stdout: |
        [a a]

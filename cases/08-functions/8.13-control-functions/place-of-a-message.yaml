section: 8.13
rule: A message names the line being read, or else the definition being expanded.
basis: observed
cases:
  - name: exported-variable
    makefile: |
      all: ; @true
      export v = $(warning exported)
    expect:
      stderr: |
        Makefile:2: exported
  - name: after-a-variable-has-been-expanded
    makefile: |
      v = $(nothing)

      $(v)$(word x,y)
    steps:
      - expect:
          stderr: |
            Makefile:3: *** invalid first argument to 'word' function: 'x'.  Stop.
          status: 2
          stderr_has: ["Makefile:3"]
      - makefile: |
          all: ; @echo $(word 1,y)
        expect:
          stdout: |
            y
  - name: after-an-included-makefile
    makefile: "\ninclude part.mk missing.mk\n"
    files:
      part.mk: |
        v = 1
    steps:
      - expect:
          stderr: |
            Makefile:2: missing.mk: No such file or directory
            make: *** No rule to make target 'missing.mk'.  Stop.
          status: 2
          stderr_has: ["Makefile:2"]
      - makefile: |
          include part.mk
          all: ; @echo $(v)
        expect:
          stdout: |
            1
  - name: after-a-second-expansion
    makefile: |
      .SECONDEXPANSION:
      all: $$(nothing) ; @true
      export v = $(warning exported)
    expect:
      stderr: |
        Makefile:3: exported
  - name: none-inside-a-built-in-variable
    makefile: |
      CPPFLAGS = $(warning flags)
      CC = compile
    files: {"a.c": ""}
    args: ["-n", "a.o"]
    expect:
      stdout: |
        compile    -c -o a.o a.c
      stderr: |
        make: flags
      stderr_has: ["flags"]
  - name: none-inside-an-exported-argument
    makefile: |
      inner = $(warning exported)
      all:
      	@echo done
    args: ["outer=$(inner)"]
    expect:
      stdout: |
        done
      stderr: |
        make: exported
      stderr_has: ["exported"]

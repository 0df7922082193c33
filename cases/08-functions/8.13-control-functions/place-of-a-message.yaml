section: 8.13
rule: A message names the line being read, or else the definition being expanded.
cites: [5.7.2/31, 5.7.2/32, 8.13/10, 5.7.2/16, 5.7.2/19, 8.13/11]
cases:
  - name: exported-variable
    rule: A `warning` in an exported variable is given when the environment of a command is built.
    makefile: |
      all: ; @true
      export v = $(warning exported)
    expect:
      stderr: |
        Makefile:2: exported
  - name: after-a-variable-has-been-expanded
    basis: quirk
    note: The case pins the line that GNU make names for an error that the manual does not promise.
    rule: An error names the line being read, not the definition of a variable that was expanded before it.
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
    rule: The report of a missing makefile names the line of its `include`, even after another file was read.
    basis: observed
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
    basis: quirk
    note: It differs from its neighbour only in the line that GNU make's message names.
    makefile: |
      .SECONDEXPANSION:
      all: $$(nothing) ; @true
      export v = $(warning exported)
    expect:
      stderr: |
        Makefile:3: exported
  - name: none-inside-a-built-in-variable
    basis: quirk
    note: The case fixes the blanks of a built-in recipe, and that GNU make's message names no line.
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
    basis: quirk
    note: It shows only that GNU make's message names no line, which no tool depends on.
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

section: 4.5.3
rule: A file that is found through `GPATH` is taken as it is.
basis: quirk
cases:
  - name: stays-secondary
    rule: A secondary file that is found in a directory of `GPATH` is remade after the other prerequisites.
    note: An existing secondary file is an ordinary one to GNU make, except when it was found in a directory of GPATH.
    makefile: |
      VPATH = d
      GPATH = d
      .SECONDARY: first second
      all: first second
      first:
      	@echo first
      second: in
      	@echo $@
    files: {d/second: {age: 50}, in: {age: 20}}
    expect:
      stdout: |
        first
        d/second
  - name: no-warning-of-a-future-time
    rule: A file in a directory of `GPATH` draws no warning for a time in the future.
    note: GNU make checks every time against the clock, except that of a file found in a directory of GPATH.
    makefile: |
      VPATH = d
      GPATH = d
      all: f
      	@echo $^
    files: {d/f: {age: -1000}}
    expect:
      stdout: |
        d/f
      exact: [stderr]

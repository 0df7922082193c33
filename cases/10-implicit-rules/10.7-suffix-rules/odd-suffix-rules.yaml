section: 10.7
rule: A suffix need not begin with a period, and a suffix rule does not make a file from itself.
basis: observed
cases:
  - name: not-the-default-goal
    since: 3.82
    makefile: |
      .SUFFIXES: _in _out
      _in_out: ; @echo $@ from $<
      _in: ; @echo single
      all: a_out
    files: {a_in: {age: 0}}
    expect:
      stdout: |
        a_out from a_in
  - name: same-suffix-twice
    makefile: |
      .SUFFIXES: .x
      .x.x: ; @echo wrong
      all: a.x ; @echo done
    files: {a.x: {age: 0}}
    expect:
      stdout: |
        done
  - name: deferred-prerequisites-are-ignored-too
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      .SUFFIXES: .x .z
      .x.z: $$(more) ; @echo $@ from $^
    files: {a.x: {age: 0}}
    args: [a.z]
    expect:
      stdout: |
        a.z from a.x
      stderr: |
        Makefile:3: warning: ignoring prerequisites on suffix rule definition

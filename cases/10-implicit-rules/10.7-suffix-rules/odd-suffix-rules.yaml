section: 10.7
rule: A suffix need not begin with a period, and a suffix rule does not make a file from itself.
cites: [B/49, B/50, 10.5.3/12, 10.5.3/26, 3.9/4, 10.7/24, 9.2/8, 10.7/14, 10.7/8]
cases:
  - name: not-the-default-goal
    basis: quirk
    note: No real makefile starts with a suffix rule whose suffixes have no period.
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
    basis: quirk
    note: A rule that makes a file from itself is nonsense input.
    makefile: |
      .SUFFIXES: .x
      .x.x: ; @echo wrong
      all: a.x ; @echo done
    files: {a.x: {age: 0}}
    expect:
      stdout: |
        done
  - name: deferred-prerequisites-are-ignored-too
    rule: The prerequisites of a suffix rule are ignored with a warning, even if they wait for a second expansion.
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

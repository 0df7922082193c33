section: 9.8
rule: "`-p` also lists specific values, blank values and the search path."
cases:
  - name: target-specific-value
    basis: observed
    since: 4.0
    makefile: |
      all: colour = red
      all:
      	@:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        all: colour = red
        {{lines}}
  - name: pattern-specific-value
    basis: quirk
    note: No tool parses the comments in which `-p` shows a pattern-specific value.
    since: 4.0
    makefile: |
      %.x: colour = red
      all:
      	@:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        %.x :
        # makefile (from 'Makefile', line 1)
        # colour := red
        {{lines}}
  - name: value-of-blanks
    basis: quirk
    note: Nothing relies on the function call with which `-p` spells a value of blanks.
    makefile: |
      gap := $(none) $(none)
      all:
      	@:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        gap := $(subst ,, )
        {{lines}}
  - name: search-path
    basis: quirk
    note: No tool parses the comment in which `-p` shows the search path.
    since: 4.0
    makefile: |
      VPATH = one two
      all:
      	@:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        # General ('VPATH' variable) search path:
        # one:two
        {{lines}}

section: 9.8
rule: "`-p` also lists specific values, blank values and the search path."
basis: observed
cases:
  - name: target-specific-value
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

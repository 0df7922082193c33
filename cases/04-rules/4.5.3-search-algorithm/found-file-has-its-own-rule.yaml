section: 4.5.3
rule: A file that directory search finds under the name of another target becomes that target.
cites: [4.13/7, 4.5.3/10, 4.5.3/11, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.3/2]
cases:
  - name: variables-are-joined
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
    since: 3.82
    makefile: |
      VPATH = d
      all: f
      f: one = 1
      d/f: two = 2
      d/f:
      	@echo '$@ $(one) $(two)'
    expect:
      stdout: |
        d/f 1 2
  - name: deferred-prerequisites-are-joined
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
    since: 3.82
    makefile: |
      .SECONDEXPANSION:
      VPATH = d
      all: f
      f: $$(first)
      d/f: $$(second)
      	@echo $^
      first = a
      second = b
      a b:
    expect:
      stdout: |
        b a
  - name: double-colon-rules-move
    rule: A double-colon rule without prerequisites remakes its target locally, although directory search finds it.
    makefile: |
      VPATH = d
      all: f
      	@echo $^
      f::
      	@echo rule for $@
    files: {d/f: ""}
    expect:
      stdout: |
        rule for f
        f
  - name: single-colon-to-double-colon
    basis: quirk
    note: The error comes from how GNU make merges two targets when directory search turns one name into the other.
    since: 3.82
    makefile: |
      VPATH = d
      all: f
      f:
      d/f::
      	@echo $@
    steps:
      - expect:
          stderr: |
            make: *** can't rename single-colon 'f' to double-colon 'd/f'.  Stop.
          status: 2
      - args: [d/f]
        expect:
          stdout: |
            d/f
  - name: double-colon-to-single-colon
    basis: quirk
    note: The error comes from how GNU make merges two targets when directory search turns one name into the other.
    since: 3.82
    makefile: |
      VPATH = d
      all: f
      f::
      d/f:
      	@echo $@
    steps:
      - expect:
          stderr: |
            make: *** can't rename double-colon 'f' to single-colon 'd/f'.  Stop.
          status: 2
      - args: [d/f]
        expect:
          stdout: |
            d/f
  - name: prerequisites-are-joined
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
    since: 3.82
    makefile: |
      VPATH = d
      all: f
      f: a
      d/f: b
      	@echo $^
      a b:
    expect:
      stdout: |
        b a
  - name: marks-are-joined
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
    makefile: |
      VPATH = d
      .DELETE_ON_ERROR:
      .PRECIOUS: f
      all: f
      d/f:
      	@echo half >$@; exit 3
    files: {d: {dir: true}}
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:6: d/f] Error 3
          status: 2
          files:
            d/f: |
              half
      - expect:
          stdout: |
            make: Nothing to be done for 'all'.
  - name: remade-here-is-not-searched-again
    basis: observed
    rule: A target that is rebuilt locally makes its dependent out of date, even if the recipe creates no file.
    makefile: |
      VPATH = d
      all: f
      	@echo all
      f: src
      	@echo remade
    files: {all: {age: 10}, d/f: {age: 50}, src: {age: 30}}
    expect:
      stdout: |
        remade
        all
  - name: root-directory
    rule: A `VPATH` of `/` gives names that begin with two slashes.
    basis: quirk
    note: GNU make doubles the slash after the root directory, and no makefile relies on it.
    makefile: |
      VPATH = /
      all: dev/null
      	@echo $^
    expect:
      stdout: |
        //dev/null
  - name: goal-gets-no-notice
    basis: quirk
    note: GNU make omits the notice for a goal whose name directory search replaced by another known one.
    makefile: |
      VPATH = d
      d/f:
      	@echo never
      last:
      	@echo last
    files: {d/f: ""}
    args: [f, last]
    expect:
      stdout: |
        last
      exact: [stdout]
  - name: considered-again-behind-an-intermediate-file
    basis: quirk
    note: GNU make runs a recipe twice when it meets a file again under the name that directory search replaced.
    since: 3.82
    makefile: |
      VPATH = d
      .SECONDARY: mid
      all: f mid
      mid: f
      d/f:
      	@echo $@
    expect:
      stdout: |
        d/f
        d/f

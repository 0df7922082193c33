section: 4.5.3
rule: A target that directory search finds as another target has the prerequisites of both, and the recipe of either.
basis: observed
cases:
  - name: recipe-of-the-short-name
    since: 3.82
    makefile: |
      VPATH = d
      all: a
      a: one ; @echo $@ from $^
      d/a: two
      one two: ;
    expect:
      stdout: |
        d/a from two one
  - name: as-a-goal
    since: 3.82
    makefile: |
      VPATH = d
      a: one
      d/a: two ; @echo $@ from $^
      one two: ;
    expect:
      stdout: |
        d/a from two one
  - name: deferred-under-the-short-name
    since: 3.82
    makefile: |
      .SECONDEXPANSION:
      VPATH = d
      all: a
      a: $$(first)
      d/a: two ; @echo $@ from $^
      first = one
      one two: ;
    expect:
      stdout: |
        d/a from two one
  - name: deferred-under-the-long-name
    since: 3.82
    makefile: |
      .SECONDEXPANSION:
      VPATH = d
      all: a
      a: one
      d/a: $$(second) ; @echo $@ from $^
      second = two
      one two: ;
    expect:
      stdout: |
        d/a from two one
  - name: below-an-intermediate-file
    since: 3.82
    makefile: |
      VPATH = d
      all: mid ; @echo $@
      .INTERMEDIATE: mid
      mid: a ; @echo $@ from $^
      a: one
      d/a: ; @echo $@ from $^
      one: ;
    expect:
      stdout: |
        d/a from one
        mid from d/a
        all
  - name: goal-found-in-gpath
    makefile: |
      VPATH = d
      GPATH = d
      a: src ; @echo wrong
      last: a ; @echo $^
    files: {d/a: {age: 0}, src: {age: 60}}
    args: [a, last]
    expect:
      stdout: |
        make: 'd/a' is up to date.
        d/a

section: 4.5.3
rule: A target that directory search finds as another target has the prerequisites of both, and the recipe of either.
cites: [4.5.3/10, 4.5.3/11]
cases:
  - name: recipe-of-the-short-name
    erratum: found-target-not-rebuilt-locally
    note: The manual rebuilds a target under the name in the makefile. GNU make runs its recipe for the path in the `VPATH` directory if that path is a target too.
    rule: A target that must be rebuilt is rebuilt locally, even if a directory of `VPATH` holds another target of that name.
    since: 3.82
    makefile: |
      VPATH = d
      all: a
      a: one ; @echo $@ from $(filter one,$^)
      d/a: two
      one two: ;
    expect:
      stdout: |
        a from one
    gnu:
      stdout: |
        d/a from one
  - name: as-a-goal
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: observed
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

section: 4.5.3
rule: A target that directory search finds as another target has the prerequisites of both, and the recipe of either.
cases:
  - name: recipe-of-the-short-name
    cites: [4.5.3/10, 4.5.3/11, 10.5.3/12, 10.5.3/26, 4.5.1/3, 8.2/32, 4.3/2, 5.9/7]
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
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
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
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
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
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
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
    basis: quirk
    note: GNU make merges two targets when directory search turns one name into the other, and real makefiles use only one of the names.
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
    cites: [4.5.3/5, 4.5.3/8, 10.5.3/26, 4.5.1/3, 4.5.3/17, 4.2/15, 9.2/8]
    rule: A goal that is up to date in a directory of `GPATH` is not remade, and its dependent gets that path.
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

section: 10.8
rule: A prerequisite that one search could not find is found by a later one once it exists.
cases:
  - name: made-by-a-recipe
    since: 4.4
    basis: observed
    makefile: |
      a.one:
      %.one: %.src ; @echo wrong
      %.two: %.src ; @echo $@ from $<
      create: ; @touch a.src
    args: [-s, a.one, create, a.two]
    expect:
      stdout: |
        a.two from a.src
    writes: [a.src]
  - name: made-by-the-shell-function
    since: 4.4
    basis: observed
    makefile: |
      a.one:
      %.one: %.src ; @echo wrong
      %.two: %.src ; @echo $@ from $<
      create: ; $(shell touch a.src)
    args: [-s, a.one, create, a.two]
    expect:
      stdout: |
        a.two from a.src
    writes: [a.src]
  - name: made-by-the-file-function
    basis: quirk
    note: No real makefile writes a source with `file` between two searches for it.
    since: 4.4
    makefile: |
      a.one:
      %.one: %.src ; @echo wrong
      %.two: %.src ; @echo $@ from $<
      create: ; $(file >a.src)
    args: [-s, a.one, create, a.two]
    expect:
      stdout: |
        a.two from a.src
    writes: [a.src]

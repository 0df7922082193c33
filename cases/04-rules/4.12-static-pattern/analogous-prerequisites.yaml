section: 4.12
rule: A static pattern rule gives each of its targets prerequisites that are built from its name.
cases:
  - name: each-target-has-its-own
    cites: [4.12/1, 4.12/2, 4.12.1/6, 4.10/16, 10.5.3/12, 10.5.3/26, 4.2/15, 4.3/2]
    makefile: |
      all: a.out b.out
      a.out b.out: %.out: %.in ; @echo '$@ from $^'
    files:
      a.out: {age: 20}
      b.out: {age: 20}
      a.in: {age: 30}
      b.in: {age: 10}
    expect:
      stdout: |
        b.out from b.in

  - name: without-a-recipe
    cites: [4.12.1/1, 4.12.1/6, 4.11/2, 10.5.3/12, 10.5.3/26, 4.3/2, 4.10/4]
    makefile: |
      all: a.out b.out
      a.out b.out: %.out: %.in
      a.out b.out: ; @echo '$@ from $^'
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        a.out from a.in
        b.out from b.in
      any_order: true

section: 10.4
rule: A file that exists and is the source of two links of a chain is not an intermediate file.
cites: [10.4/6, 10.4/7, 10.4/15, 9.8/4, 10.5.3/12, 10.5.3/26, 10.5.1/8, 4.9/6]
cases:
  - name: kept-when-remade
    makefile: |
      all: one.end
      %.end: %.left %.right ; @echo '$@ from $^'
      %.left: %.src ; @echo '$@ from $^'
      %.right: %.src ; @echo '$@ from $^'
      .DEFAULT: ;
    files:
      one.src: kept
    args: [-B]
    expect:
      stdout: |
        one.left from one.src
        one.right from one.src
        one.end from one.left one.right
        {{lines}}
      files: {one.src: kept}
      any_order: true

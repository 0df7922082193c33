section: 10.8
rule: After the recipe has run, the rule's other targets count as updated, with the same result.
cases:
  - name: even-if-not-written
    cites: [10.8/30, 10.8/31, 10.5.3/12, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      all: n.one n.two ; @echo all
      %.one %.two: %.src ; @echo $@
    files: {n.src: ""}
    args: [n.one, all]
    expect:
      stdout: |
        n.one
        all
  - name: failure-is-shared
    cites: [10.8/31, 9.8/56, 10.5.3/12, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8, 10.5.1/8, 5.5/15, 5.5/16]
    makefile: |
      all: n.one user
      user: n.two ; @echo user
      %.one %.two: %.src ; @echo $@; exit 1
    files: {n.src: ""}
    steps:
      - args: [-k, n.one, all]
        expect:
          stdout: |
            n.one
          stderr: |
            make: *** [Makefile:3: n.one] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
      - makefile: |
          all: n.one user
          user: n.two ; @echo user
          %.one %.two: %.src ; @echo $@
        args: [-k, n.one, all]
        expect:
          stdout: |
            n.one
            user
  - name: in-a-directory
    cites: [10.8/30, 10.8/31, 10.5.4/10, 10.5.3/12, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      all: x/n.one x/n.two ; @echo all
      %.one %.two: %.src ; @echo $@
    files: {n.src: "", x/n.src: ""}
    args: [x/n.one, all]
    expect:
      stdout: |
        x/n.one
        all
  - name: dry-run
    cites: [10.8/31, 9.3/17, 10.5.3/34, 10.5.1/8]
    makefile: |
      all: n.one n.two
      %.one %.two: %.src ; generate $*
    files: {n.src: ""}
    args: [-n]
    expect:
      stdout: |
        generate n

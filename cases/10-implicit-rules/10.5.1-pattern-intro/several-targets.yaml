section: 10.5.1
rule: One run of a pattern rule's recipe makes all of its targets.
cases:
  - name: once
    cites: [10.5.1/18, 10.5.1/19, 10.5.2/8, 10.5.3/34, 10.5.1/8, 10.8/31]
    makefile: |
      %.one %.two: %.src ; @echo generate; touch $*.one $*.two
      all: n.two n.one
    files: {n.src: {age: 30}}
    expect:
      stdout: |
        generate
    writes: [n.one, n.two]
  - name: ampersand-separator
    cites: [10.5.1/19, 4.10/19, 10.5.3/34, 10.5.1/8]
    since: 4.3
    makefile: |
      %.one %.two &: %.src ; @echo generate; touch $*.one $*.two
      all: n.two n.one
    files: {n.src: {age: 30}}
    expect:
      stdout: |
        generate
    writes: [n.one, n.two]
  - name: parallel
    cites: [10.5.1/19, 4.10/19, 10.5.3/34, 5.4/3, 10.5.1/8]
    makefile: |
      %.one %.two: %.src ; @echo generate; touch $*.one $*.two
      all: n.two n.one
    files: {n.src: {age: 30}}
    args: [-j2]
    expect:
      stdout: |
        generate
    writes: [n.one, n.two]
  - name: once-for-each-stem
    cites: [10.5.3/14, 10.8/30, 10.8/31, 10.5.3/34, 9.8/85, 9.2/8, 9.2/9, 10.5.1/8, 10.5.1/19]
    makefile: |
      %.one %.two: %.src ; @echo $@; touch $*.one $*.two
      all: n.two n.one
    files: {n.src: {age: 30}, m.src: ""}
    args: [-s, m.one, n.one, m.two]
    expect:
      stdout: |
        m.one
        n.one
    writes: [m.one, m.two, n.one, n.two]
  - name: unneeded-missing-peer
    cites: [10.5.1/20, 10.5.3/12, 10.5.3/34, 9.2/8, 4.2/15, 10.5.1/8]
    makefile: |
      %.one %.two: %.src ; @echo $@; touch $*.one $*.two
      all: n.two n.one
    files: {n.src: {age: 30}, n.one: {age: 10}}
    steps:
      - args: [n.one]
        expect:
          stdout: |
            make: 'n.one' is up to date.
      - args: [n.two]
        expect:
          stdout: |
            n.two
        writes: [n.one, n.two]
  - name: mixed-with-plain-target
    basis: observed
    note: The manual forbids this makefile but does not say that make reports an error.
    makefile: |
      %.one plain: ; @echo $@
    files: {n.src: {age: 30}}
    steps:
      - args: [n.one]
        expect:
          stderr: |
            Makefile:1: *** mixed implicit and normal rules.  Stop.
          status: 2
      - makefile: |
          %.one %.two: ; @echo $@
        args: [n.one]
        expect:
          stdout: |
            n.one

section: 6.14
rule: >-
  Extra prerequisites are updated and compared like others in every kind of rule.
since: 4.3
cases:
  - name: double-colon
    cites: [6.14/55, 6.14/56, 10.5.3/12, 10.5.3/26, 6.11/4, 4.3/2, 4.13/6]
    makefile: |
      all: .EXTRA_PREREQS = x
      all:: a ; @echo '$@ [$^]'
      x: ; @echo '$@'
    files: {a: ""}
    expect:
      stdout: |
        x
        all [a]

  - name: static-pattern
    cites: [6.14/55, 6.14/56, 10.5.3/12, 10.5.3/26, 6.11/4, 4.3/2, 4.12.1/6]
    makefile: |
      a.out: .EXTRA_PREREQS = x
      a.out: %.out: %.in ; @echo '$@ [$^]'
      x: ; @echo '$@'
    files: {a.in: ""}
    expect:
      stdout: |
        x
        a.out [a.in]

  - name: not-inherited
    note: '6.11 passes a value on to the recipes of prerequisites, and does not say that it adds to their prerequisites.'
    rule: A target's `.EXTRA_PREREQS` is not added to its prerequisites.
    basis: observed
    makefile: |
      all: .EXTRA_PREREQS = x
      all: low ; @echo '$@'
      low: ; @echo '$@'
      x: ; @echo '$@'
    files:
      low: ""
    expect:
      stdout: |
        x
        all

  - name: directory-search
    cites: [6.14/55, 6.14/56, 4.5.1/3, 10.5.3/12, 10.5.3/26, 6.11/4, 4.2/15]
    makefile: |
      VPATH = d
      out: .EXTRA_PREREQS = x
      out: ; @echo '$@ [$^]'
    files:
      out: {age: 20}
      d/x: {age: 10}
    expect:
      stdout: |
        out []

  - name: wildcard
    cites: [6.14/55, 6.14/56, 6.14/63, 4.4/13, 4.2/15, 10.5.3/12, 10.5.3/26, 4.4.1/9]
    makefile: |
      out: .EXTRA_PREREQS = *.h
      out: ; @echo '$@ [$^]'
    files:
      out: {age: 20}
      a.h: {age: 10}
    expect:
      stdout: |
        out []

  - name: what-if-and-old-file
    cites: [6.14/55, 6.14/56, 9.3/15, 10.5.3/20, 6.11/4, 9.8/116, 9.8/62, 4.2/15]
    makefile: |
      out: .EXTRA_PREREQS = x
      out: ; @echo '[$?]'
    files:
      x: {age: 20}
      out: {age: 10}
    steps:
      - args: [-W, x]
        expect:
          stdout: |
            []
      - files:
          x: ""
        args: [-s, -o, x]
        expect: {}

  - name: from-the-command-line
    cites: [6.14/65, 9.5/1, 10.5.3/12, 10.5.3/26]
    makefile: |
      all: ; @echo '$@ [$^]'
      x: ; @echo '$@'
    args: [.EXTRA_PREREQS=x]
    expect:
      stdout: |
        x
        all []

  - name: of-a-makefile
    cites: [6.14/55, 3.5/5, 3.5/6, 10.5.3/12, 6.11/4, 3.3/1, 4.2/15]
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: .EXTRA_PREREQS = x
      gen.mk: ; @echo v=new >$@
    files:
      gen.mk: {age: 20}
      x: {age: 10}
    expect:
      stdout: |
        all [new]
    writes: [gen.mk]

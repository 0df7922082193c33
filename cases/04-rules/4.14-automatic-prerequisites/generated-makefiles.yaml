section: 4.14
rule: Included files of prerequisites are made and remade without being asked for.
cases:
  - name: header-list-follows-the-source
    cites: [4.14/15, 4.14/26, 4.14/27, 4.14/31, 10.5.3/12, 10.5.3/18, 10.5.3/26, 10.5.3/34, 10.5.1/8, 8.2/39, 3.5/6, 3.3/1, 3.3/22, 4.3/2, 4.2/15, 4.11/2, 4.11/15, 10.5.3/29, 3.5/5]
    makefile: |
      all: a.out
      %.out: %.in ; @echo 'build $(sort $^)'; touch $@
      %.d: %.in ; @echo scan; echo "$*.out $@: $$(cat $<)" > $@
      include a.d
    files:
      a.in: {text: one, age: 10}
      one: {age: 10}
      two: {age: 10}
    steps:
      - expect:
          stdout: |
            scan
            build a.in one
        writes: [a.d, a.out]
      - files:
          a.in: {text: one two}
        expect:
          stdout: |
            scan
            build a.in one two
        writes: [a.d, a.out]
      - files:
          two: ""
        expect:
          stdout: |
            scan
            build a.in one two
        writes: [a.d, a.out]

  - name: only-changed-sources-are-scanned
    cites: [4.14/18, 4.14/29, 4.14/30, 4.14/31, 10.5.3/12, 10.5.3/18, 10.5.1/8, 6.3.1/2, 3.3/1, 4.2/15, 3.3/8, 3.5/5]
    makefile: |
      sources = a.in b.in
      all: ; @echo all
      %.d: %.in ; @echo 'scan $<'; touch $@
      include $(sources:.in=.d)
    files:
      a.in: {age: 30}
      a.d: {age: 20}
      b.d: {age: 20}
      b.in: {age: 10}
    expect:
      stdout: |
        scan b.in
        all
    writes: [b.d]

  - name: written-as-a-side-effect
    cites: [3.3/25, 4.14/3, 4.3/9, 10.5.3/12, 10.5.3/26, 4.11/3, 10.5.3/31]
    makefile: |
      a.out: a.in ; @echo 'build $^'; echo 'a.out: part' > a.d; touch $@
      -include a.d
    files:
      a.in: {age: 10}
      part: {age: 10}
    steps:
      - expect:
          stdout: |
            build a.in
        writes: [a.d, a.out]
      - files:
          part: ""
        expect:
          stdout: |
            build a.in part
        writes: [a.d, a.out]

section: 11.3
rule: With an empty member rule, the archive's own recipe can add all the stale members at once through `$?`.
cases:
  - name: pattern-rule
    cites: [11.3/4, 11.3/5, 11.3/6, 10.5.3/21, 10.5.3/12, 8.2/39, 10.5.3/22, 11.1/11]
    since: 4.0
    makefile: |
      (%): % ;
      %.a: ; @echo add $(sort $?) to $@
      box.a: box.a(a.o b.o)
    files: {a.o: "", b.o: ""}
    expect:
      stdout: |
        add a.o b.o to box.a
  - name: explicit-rule-in-parallel
    cites: [11.3/5, 11.3/7, 10.5.3/21, 10.5.3/12, 8.2/39, 10.5.3/22, 11.1/11, 11.3/4]
    since: 4.0
    makefile: |
      (%): % ;
      box.a: box.a(a.o b.o) ; @echo add $(sort $?) to $@
    files: {a.o: "", b.o: ""}
    args: [-j2]
    expect:
      stdout: |
        add a.o b.o to box.a
  - name: only-the-stale-member
    cites: [11.3/5, 11.3/7, 10.5.3/22, 10.5.3/12, 10.5.3/20, 4.2/15, 11.1/11, 11.3/4]
    since: 4.4.1
    makefile: |
      (%): % ;
      box.a: box.a(a.o b.o) ; @echo add $? to $@
    files:
      a.o: {age: 1000000000}
      b.o: ""
      box.a:
        text: |
          !<arch>
          a.o/            1700000000  0     0     644     2         `
          x
          b.o/            1700000000  0     0     644     2         `
          x
        age: 50
    expect:
      stdout: |
        add b.o to box.a

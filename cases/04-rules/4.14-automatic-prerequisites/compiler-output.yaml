section: 4.14
rule: Files of prerequisites work in the forms that compilers and build systems write.
cases:
  - name: list-names-itself-as-a-target
    cites: [4.14/19, 4.14/25, 4.14/26, 4.14/28, 10.5.3/12, 10.5.3/18, 10.5.3/34, 10.5.1/8, 3.5/6, 3.5/5, 3.3/22, 4.3/2, 4.2/15, 4.11/15]
    makefile: |
      all: a.out
      %.out: %.in ; @echo build; touch $@
      %.dep: %.in ; @echo scan; echo '$*.out : $< a.h' | sed 's,:,$@ :,' >$@
      include a.dep
    files: {a.in: {age: 10}, a.h: {age: 10}}
    steps:
      - expect:
          stdout: |
            scan
            build
          files: {a.dep: "a.out a.dep : a.in a.h\n"}
        writes: [a.out]
      - files: {a.h: ""}
        expect:
          stdout: |
            scan
            build
        writes: [a.dep, a.out]

  - name: missing-list-forces-its-object
    cites: [4.7/1, 4.7/2, 10.5.1/9, 4.4.3/5, 10.5.3/12, 10.5.3/34, 3.3/1, 4.4.3/4, 4.2/15, 10.5.1/8, 3.3/4, 3.3/8, 4.11/15]
    makefile: |
      a.out:
      %.out: %.in deps/%.d ; @echo build; touch deps/$*.d $@
      deps/a.d:
      include $(wildcard deps/a.d)
    files: {a.in: {age: 20}, a.out: {age: 10}, deps: {dir: true}}
    steps:
      - expect:
          stdout: |
            build
        writes: [a.out, deps/a.d]
      - expect:
          stdout: |
            make: 'a.out' is up to date.

  - name: header-first-does-not-displace-the-source
    cites: [10.5.3/19, 10.5.3/29, 4.14/3, 10.5.3/26, 10.5.1/8, 3.3/1, 8.2/53, 4.3/2, 4.11/2, 4.11/15, 10.5.1/9, 3.1.1/8]
    makefile: |
      all: a.out
      include a.d
      %.out: %.in ; @echo '$< of $(words $^)'
    files:
      a.d: |
        a.out: a.h \
         a.in b.h
        a.h:
        b.h:
      a.in: ""
      a.h: ""
      b.h: ""
    expect:
      stdout: |
        a.in of 3

  - name: escaped-space-hash-and-dollar
    basis: observed
    makefile: |
      a.out: ; @echo remade
      include a.d
    files:
      a.d: |
        a.out: my\ dir/a.h b\#1.h c$$.h
        my\ dir/a.h:
        b\#1.h:
        c$$.h:
      "my dir/a.h": {age: 20}
      "b#1.h": {age: 20}
      "c$.h": {age: 20}
      a.out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'a.out' is up to date.
      - remove: ["my dir/a.h"]
        expect:
          stdout: |
            remade

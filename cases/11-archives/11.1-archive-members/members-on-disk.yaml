section: 11.1
rule: Make reads the names and dates of members from the archive itself.
cases:
  - name: two-long-names
    cites: [11.1/13, 4.4/4, 10.5.3/27, 8.14/3, 10.5.3/31]
    since: 4.0
    requires: [ar-dates]
    makefile: |
      $(shell mkdir -p d; ar rcU lib.a a-rather-long-name.o another-rather-long-name.o)
      all: lib.a(*.o) ; @echo $^
    files: {a-rather-long-name.o: {age: 60}, another-rather-long-name.o: {age: 60}}
    expect:
      stdout: |
        a-rather-long-name.o another-rather-long-name.o
    writes: [d, lib.a]
  - name: prerequisite-of-a-pattern-rule
    cites: [11.1/1, 10.5.1/8, 10.5.3/27, 10.5.3/12, 8.14/3, 9.8/77, 10.5.1/7, 9.2/7]
    requires: [ar-dates]
    makefile: |
      $(shell mkdir -p d; ar rcU lib.a m.o; rm m.o)
      %.lst: lib.a(%.o) ; @echo $@ from $^
    files: {m.o: {age: 60}}
    args: [-r, m.lst]
    expect:
      stdout: |
        m.lst from m.o
    writes: [d, lib.a, m.o]
  - name: date-is-in-whole-seconds
    cites: [4.9/40, 4.9/41, 4.9/42, 8.14/3, 11.1/1, 4.2/15]
    section: 4.9
    requires: [ar-dates]
    makefile: |
      $(shell mkdir -p d; ar rcU lib.a m.o)
      all: lib.a(m.o) ; @echo done
      lib.a(m.o): m.o ; @echo wrong
    files: {m.o: {age: 60}}
    expect:
      stdout: |
        done
    writes: [d, lib.a]
  - name: archive-found-by-directory-search
    basis: quirk
    note: No real makefile updates the members of an archive that is found through `VPATH`.
    requires: [ar-dates]
    makefile: |
      $(shell mkdir -p d; ar rcU d/lib.a m.o)
      VPATH = d
      lib.a(m.o): m.c ; @echo $@ $%
    files: {m.o: {age: 60}, m.c: {age: 0}}
    expect:
      stdout: |
        lib.a m.o
    writes: [d/lib.a]
  - name: archive-found-in-gpath
    basis: quirk
    note: No real makefile updates the members of an archive that is found through `GPATH`.
    requires: [ar-dates]
    makefile: |
      $(shell mkdir -p d; ar rcU d/lib.a m.o)
      VPATH = d
      GPATH = d
      lib.a(m.o): m.c ; @echo $@ $%
    files: {m.o: {age: 60}, m.c: {age: 0}}
    expect:
      stdout: |
        d/lib.a m.o
    writes: [d/lib.a]

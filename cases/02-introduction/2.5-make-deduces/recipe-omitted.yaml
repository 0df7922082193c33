section: 2.5
rule: An object file whose rule has no recipe is compiled from the C file of the same name, which becomes a prerequisite.
cases:
  - name: source-or-header-is-newer
    cites: [2.5/1, 2.5/3, 2.5/5, 10.2/11, 10.3/6, 4.2/15, 2.5/2, 4.11/15, 10.1/8, 4.10/4, 5.2/1]
    makefile: |
      CC = sh compile
      all: by-source.o by-header.o fresh.o
      by-source.o fresh.o: old.h
      by-header.o: new.h
    files:
      compile: |
        echo compiled
      old.h: {age: 40}
      new.h: {age: 10}
      by-source.c: {age: 10}
      by-header.c: {age: 40}
      fresh.c: {age: 40}
      by-source.o: {age: 20}
      by-header.o: {age: 20}
      fresh.o: {age: 20}
    expect:
      stdout: |
        sh compile {{any}}by-source.c{{any}}
        compiled
        sh compile {{any}}by-header.c{{any}}
        compiled
      any_order: true

  - name: own-recipe-gets-no-source
    cites: [2.5/6, 4.12.2/4, 4.2/15]
    makefile: |
      unit.o: unit.h
      	@echo own recipe
    files:
      unit.h: {age: 30}
      unit.o: {age: 20}
      unit.c: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'unit.o' is up to date.
      - files:
          unit.h: ""
        expect:
          stdout: |
            own recipe

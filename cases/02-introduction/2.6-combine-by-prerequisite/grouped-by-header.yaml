section: 2.6
rule: Rules without recipes may be grouped by prerequisite; each target gets those of every line that names it.
cites: [2.6/2, 2.6/4, 2.5/1, 4.11/3, 10.2/11, 10.3/6, 2.5/2, 4.11/15, 5.8/17]
cases:
  - name: each-header-reaches-its-own-objects
    makefile: |
      CC = @sh compile
      all: a.o b.o c.o
      a.o b.o c.o: base.h
      a.o c.o: net.h
      b.o c.o: disk.h
    files:
      compile: |
        for word; do case $word in *.c) echo "$word";; esac; done
      a.c: {age: 40}
      b.c: {age: 40}
      c.c: {age: 40}
      a.o: {age: 20}
      b.o: {age: 20}
      c.o: {age: 20}
      base.h: {age: 40}
      disk.h: {age: 40}
      net.h: {age: 10}
    steps:
      - expect:
          stdout: |
            a.c
            c.c
          any_order: true
      - files:
          net.h: {age: 40}
          base.h: ""
        expect:
          stdout: |
            a.c
            b.c
            c.c
          any_order: true

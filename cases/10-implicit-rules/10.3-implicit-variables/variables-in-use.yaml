section: 10.3
rule: The variables name the programs and flags of the built-in recipes.
cases:
  - name: archiver
    cites: [10.3/16, 10.3/39, 11.2/4, 9.8/85, 9.2/8, 11.1/2, 11.2/7, 11.3/4, 10.3/2]
    rule: '`AR` and `ARFLAGS` give the command that puts a member into an archive.'
    makefile: |
      AR = echo AR
      ARFLAGS = arflags
    files:
      m.o: {age: 10}
    args: [-s, "lib.a(m.o)"]
    expect:
      stdout: |
        AR arflags {{any}}m.o
  - name: remover
    rule: '`RM` is a command that removes a file.'
    cites: [10.3/36]
    makefile: |
      clean: ; @$(RM) junk
    files:
      junk: {age: 10}
    expect:
      absent: [junk]
  - name: several-flags
    cites: [10.3/7, 10.3/11, 9.8/85, 10.2/11, 9.2/8, 10.3/2]
    rule: The words of a flag variable are separate arguments.
    makefile: |
      CC = ./compiler
      CFLAGS = -first -second
    files:
      compiler:
        text: |
          #!/bin/sh
          for word; do case $word in -first|-second) echo "[$word]";; esac; done
        mode: "755"
      n.c: {age: 10}
    args: [-s, n.o]
    expect:
      stdout: |
        [-first]
        [-second]

section: 4.5.1
rule: Directory search goes on after a directory that cannot be entered.
cites: [4.5.1/3, 4.5.1/6, 4.5.1/7, 4.5.3/9, 10.5.3/18]
cases:
  - name: variable
    basis: observed
    makefile: |
      VPATH = one two
      all: x.c ; @echo $<
    files: {one: {dir: true, mode: "000"}, two/x.c: ""}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        two/x.c
  - name: directive-and-pattern-rule
    basis: observed
    makefile: |
      vpath %.c one two
      %.o: %.c ; @echo $<
    files: {one: {dir: true, mode: "000"}, two/x.c: ""}
    args: [x.o]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        two/x.c
  - name: library
    basis: observed
    makefile: |
      VPATH = one two
      all: -lzork ; @echo $<
    files: {one: {dir: true, mode: "000"}, two/libzork.a: ""}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        two/libzork.a
  - name: unreadable-file-is-found
    rule: Directory search finds a file whether or not it can be read.
    makefile: |
      VPATH = one two
      all: x.c ; @echo $<
    files: {one/x.c: {mode: "000"}, two/x.c: ""}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        one/x.c
  - name: read-only-source-tree
    basis: observed
    rule: A build in a separate folder writes nothing into the source tree.
    makefile: |
      VPATH = src
      out: in ; @cat $< >$@
    files:
      src/in:
        text: |
          text
        mode: 444
      src: {dir: true, mode: 555}
      build: {dir: true}
    args: [-s, -j2, -O, -C, build, -f, ../Makefile, VPATH=../src]
    inherit: {unprivileged: true}
    expect:
      files:
        build/out: |
          text

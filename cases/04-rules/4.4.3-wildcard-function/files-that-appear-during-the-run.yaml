section: 4.4.3
rule: >-
  Wildcards and searches see the files that commands have created or removed since a directory was first
  read.
since: 4.4
cases:
  - name: after-the-shell-function
    cites: [4.4.3/4, 4.4.3/5, 8.14/3, 8.14/6, 6.5/6, 6.2.2/4, 5.1.2/2]
    makefile: |
      a := $(wildcard *.c)
      $(shell touch new.c)
      all: ; @echo '[$(a)] [$(wildcard *.c)]'
    expect:
      stdout: |
        [] [new.c]
    writes: [new.c]

  - name: after-the-file-function
    cites: [4.4.3/4, 4.4.3/5, 8.7/10, 8.7/3, 6.5/6, 6.2.2/4, 5.1.2/2]
    makefile: |
      a := $(wildcard *.c)
      $(file >new.c)
      all: ; @echo '[$(a)] [$(wildcard *.c)]'
    expect:
      stdout: |
        [] [new.c]
    writes: [new.c]

  - name: removed-by-a-recipe
    basis: observed
    makefile: |
      a := $(wildcard *.c)
      all: first ; @echo '[$(a)] [$(wildcard *.c)]'
      first: ; @rm old.c
    files:
      old.c: ""
    expect:
      stdout: |
        [old.c] []
    writes: [old.c]

  - name: new-directory
    basis: observed
    makefile: |
      a := $(wildcard d/*.c)
      all: first ; @echo '[$(a)] [$(wildcard d/*.c)]'
      first: ; @mkdir d && touch d/new.c
    expect:
      stdout: |
        [] [d/new.c]
    writes: [d/new.c]

  - name: directory-search
    basis: observed
    makefile: |
      VPATH = d
      all: first new.c ; @echo '$@ [$^]'
      first: ; @touch d/new.c
    files:
      d: {dir: true}
    expect:
      stdout: |
        all [first d/new.c]
    writes: [d/new.c]

  - name: include-pattern
    basis: observed
    makefile: |
      -include *.mk
      $(shell echo v=1 >new.mk)
      -include *.mk
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [1]
    writes: [new.mk]

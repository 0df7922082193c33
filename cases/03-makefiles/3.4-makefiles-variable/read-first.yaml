section: 3.4
rule: The files named by `MAKEFILES` in the environment are read before the others, as if included but optional.
cases:
  - name: in-order-before-the-makefile
    makefile: |
      x += main
      all:
      	@echo $(x)
    files:
      a.mk: |
        x += a
      b.mk: |
        x += b
    env: {MAKEFILES: " b.mk \t a.mk"}
    expect:
      stdout: |
        b a main

  - name: missing-is-no-error-and-directories-are-searched
    files:
      main.mk: |
        all:
        	@echo '[$(x)]'
      lib/a.mk: |
        x = found
    args: [-I, lib, -f, main.mk]
    env: {MAKEFILES: absent.mk a.mk}
    expect:
      stdout: |
        [found]

  - name: with-no-other-makefile
    files:
      extra.mk: |
        VPATH = src
      src/tool.c: ""
    args: [-n, tool.o]
    env: {MAKEFILES: extra.mk}
    expect:
      stdout: |
        {{any}}src/tool.c{{any}}

  - name: setting-it-in-the-makefile-is-too-late
    makefile: |
      MAKEFILES = a.mk
      all:
      	@echo '[$(x)]'
    files:
      a.mk: |
        x = read
    expect:
      stdout: |
        []

  - name: remade-like-any-makefile
    makefile: |
      all:
      	@echo '[$(x)]'
      made.mk: source
      	@echo 'x = made' >$@
    files: {made.mk: {age: 20}, source: {age: 10}}
    env: {MAKEFILES: made.mk}
    expect:
      stdout: |
        [made]
    writes: [made.mk]

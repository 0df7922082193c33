section: 3.4
rule: The files named by `MAKEFILES` in the environment are read before the others, as if included but optional.
cases:
  - name: in-order-before-the-makefile
    cites: [3.4/1, 3.4/2, 3.3/10, 6.6/3]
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
    cites: [3.4/2, 3.4/3, 3.2/10, 3.3/16, 3.4/1]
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
    cites: [3.4/1, 3.4/6, 4.5.5/5, 9.3/5, 10.2/11, 4.5.5/3, 9.2/8, 3.2/8, 4.5.1/1]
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
    cites: [3.4/1, 5.7.2/46, 6.5/12]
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
    cites: [3.4/1, 3.5/3, 3.5/5, 3.5/6, 10.5.3/12, 4.2/15]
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

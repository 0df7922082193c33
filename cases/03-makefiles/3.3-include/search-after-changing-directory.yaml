section: 3.3
rule: A relative `-I` directory is taken from the directory that `-C` selects.
cases:
  - name: in-either-order
    basis: observed
    files:
      sub/Makefile: |
        include part.mk
        all: ; @echo $(v)
      inc/part.mk: |
        v = outer
      sub/inc/part.mk: |
        v = inner
    steps:
      - args: [-s, -I, inc, -C, sub]
        expect:
          stdout: |
            inner
      - args: [-s, -C, sub, -I, inc]
        expect:
          stdout: |
            inner

  - name: only-there-and-after-a-restart
    basis: observed
    files:
      sub/Makefile: |
        include part.mk made.mk
        all: ; @echo $(v) $(MAKE_RESTARTS)
        made.mk: ; @touch $@
      sub/inc/part.mk: |
        v = inner
    args: [-s, -I, inc, -C, sub]
    expect:
      stdout: |
        inner 1
    writes: [sub/made.mk]

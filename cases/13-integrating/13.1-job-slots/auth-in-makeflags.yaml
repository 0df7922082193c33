section: 13.1
rule: A make with a limited number of slots tells its children of the jobserver in `MAKEFLAGS`.
since: 4.2
cites: [13.1/5, 13.1/6, 5.7.3/33, 13.1/3, 5.7.3/14, 6.6/3, 13.1.1/8]
cases:
  - name: only-with-a-limit-above-one
    basis: observed
    makefile: |
      all:
      	+@case " $$MAKEFLAGS" in *" --jobserver-auth="?*) echo offered;; *) echo none;; esac
    steps:
      - args: [-j2]
        expect:
          stdout: |
            offered
      - expect:
          stdout: |
            none
      - args: [-j1]
        expect:
          stdout: |
            none
      - args: [-j]
        expect:
          stdout: |
            none
  - name: sub-make-passes-the-same-one-on
    basis: observed
    makefile: |
      all:
      	@./auth >outer; $(MAKE) inner
      inner:
      	+@./auth >seen; test -s seen && cmp outer seen && echo same
    files:
      auth:
        mode: 755
        text: |
          #!/bin/sh
          for word in $MAKEFLAGS; do
            case $word in --jobserver-auth=*) auth=$word;; esac
          done
          printf %s "$auth"
    args: [-s, -j2]
    expect:
      stdout: |
        same
    writes: [outer, seen]
  - name: j-from-the-makefile
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2
      all:
      	+@case " $$MAKEFLAGS" in *" --jobserver-auth="?*) echo offered;; *) echo none;; esac
    expect:
      stdout: |
        offered

section: 5.7.3
rule: >-
  `GNUMAKEFLAGS` is read just before `MAKEFLAGS`, merged into it, and then emptied.
since: 4.0
cases:
  - name: merged-and-emptied
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS][$(GNUMAKEFLAGS)][$${GNUMAKEFLAGS-unset}]"
    env: {GNUMAKEFLAGS: k, MAKEFLAGS: s}
    expect:
      stdout: |
        [ks][][]
  - name: makeflags-has-the-last-word
    basis: observed
    makefile: |
      all:
      	@echo $(v) $(w)
    env: {GNUMAKEFLAGS: "v=gnu w=gnu", MAKEFLAGS: v=plain}
    expect:
      stdout: |
        plain gnu
  - name: not-repeated-in-a-sub-make
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@echo $(v)
    args: [-s]
    env: {GNUMAKEFLAGS: --eval=v+=once}
    expect:
      stdout: |
        once
  - name: set-in-a-makefile
    makefile: |
      GNUMAKEFLAGS = --silent
      all:
      	echo "[$$MAKEFLAGS][$(GNUMAKEFLAGS)]"
    expect:
      stdout: |
        [s][]

section: 5.7.3
rule: >-
  `GNUMAKEFLAGS` is read just before `MAKEFLAGS`, merged into it, and then emptied.
since: 4.0
cases:
  - name: merged-and-emptied
    cites: [5.7.3/3, 5.7.3/40, 5.7.3/42, 5.7.3/43, 5.7.2/5, 5.7.2/10, 6.10/10, 5.7.3/41, 5.7.3/37, 5.7.3/36]
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS][$(GNUMAKEFLAGS)][$${GNUMAKEFLAGS-unset}]"
    env: {GNUMAKEFLAGS: k, MAKEFLAGS: s}
    expect:
      stdout: |
        [ks][][]
  - name: makeflags-has-the-last-word
    cites: [5.7.3/11, 5.7.3/41, 6/5]
    makefile: |
      all:
      	@echo $(v) $(w)
    env: {GNUMAKEFLAGS: "v=gnu w=gnu", MAKEFLAGS: v=plain}
    expect:
      stdout: |
        plain gnu
  - name: not-repeated-in-a-sub-make
    cites: [5.7.3/42, 5.7.3/43, 9.8/34, 6.6/3, 6.6/6, 5.7.3/41, 5.7.3/5, 5.7.1/2, 9.2/8, 5.7.3/37]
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
    cites: [5.7.3/33, 5.7.3/41, 5.7.3/42, 5.7.3/43, 5.7.3/40, 5.7.3/8, 5.7.3/7, 5.2/9, 5.7.2/10]
    makefile: |
      GNUMAKEFLAGS = --silent
      all:
      	echo "[$$MAKEFLAGS][$(GNUMAKEFLAGS)]"
    expect:
      stdout: |
        [s][]

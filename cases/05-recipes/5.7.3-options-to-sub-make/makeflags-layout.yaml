section: 5.7.3
rule: >-
  `MAKEFLAGS` is a group of option letters, then a space and the options with arguments or only long names.
cases:
  - name: empty-but-exported
    cites: [5.7.3/4, 5.7.3/7, 5.7.2/10, 8.2/22]
    makefile: |
      all:
      	@echo "[$(strip $(MAKEFLAGS))][$${MAKEFLAGS+set}]"
    expect:
      stdout: |
        [][set]
  - name: letters-are-preferred-and-merged
    basis: observed
    note: The manual prefers the single letters, but does not say that an option given twice is listed once.
    since: 4.0
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [--keep-going, -k, --silent]
    expect:
      stdout: |
        [ks]
  - name: leading-space-without-letters
    cites: [5.7.3/7, 5.7.3/9, 5.7.2/10]
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [--no-print-directory]
    expect:
      stdout: |
        [ --no-print-directory]
  - name: option-with-an-argument
    since: 4.0
    cites: [5.7.3/7, 5.7.3/8, 5.7.2/10]
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    files:
      inc: {dir: true}
    args: [--include-dir=inc, -k]
    expect:
      stdout: |
        [k -I{{any}}inc]
  - name: order-of-letters
    basis: quirk
    note: The manual does not order the letters, and makefiles search the first word for one letter at a time.
    since: 4.0
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [-s, -R, -k, -i, -e, -B]
    expect:
      stdout: |
        [BeikrRs]
  - name: order-of-the-rest
    basis: quirk
    note: The manual does not order the options after the letters, and makefiles pick them out with `filter`.
    since: 4.0
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [v=1, --no-print-directory, -l, 2.5, -j, -k]
    expect:
      stdout: |
        [k -j -l2.5 --no-print-directory -- v=1]
  - name: complete-while-reading
    cites: [5.7.3/2, 5.7.3/7, 6.2.2/4]
    since: 4.4
    makefile: |
      seen := $(MAKEFLAGS)
      all:
      	@echo '[$(seen)]'
    files:
      inc: {dir: true}
    args: [-k, -Iinc]
    expect:
      stdout: |
        [k -I{{any}}inc]

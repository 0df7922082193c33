section: 10.4
rule: >-
  An intermediate file is removed only if this run made it.
since: 4.4
cases:
  - name: source-of-a-terminal-rule
    cites: [10.4/10, 10.4/15, 10.5.3/26, 10.5.3/12, 10.5.1/8, 4.9/13, 4.4.3/4, 9.2/8]
    makefile: |
      .INTERMEDIATE: x.mid
      %.out:: %.mid ; @echo '$@ [$^]'
      look: ; @echo '[$(wildcard x.mid)]'
    files:
      x.mid: ""
    steps:
      - args: [x.out]
        expect:
          stdout: |
            x.out [x.mid]
      - args: [look]
        expect:
          stdout: |
            [x.mid]

  - name: found-in-gpath
    cites: [10.4/10, 10.4/15, 4.5.5/1, 4.5.3/9, 10.5.3/12, 10.5.3/26, 10.5.1/8, 4.5.3/17, 4.9/13, 4.4.3/4, 9.2/8, 4.5.1/3]
    makefile: |
      VPATH = d
      GPATH = d
      .INTERMEDIATE: x.mid
      %.out: %.mid ; @echo '$@ [$^]'
      look: ; @echo '[$(wildcard d/x.mid)]'
    files:
      d/x.mid: ""
    steps:
      - args: [x.out]
        expect:
          stdout: |
            x.out [d/x.mid]
      - args: [look]
        expect:
          stdout: |
            [d/x.mid]

  - name: source-of-another-intermediate-file
    cites: [10.4/10, 10.4/15, 4.9/13, 4.4.3/4, 9.8/85, 9.2/8, 4.3/7]
    makefile: |
      .INTERMEDIATE: mid src
      out: | mid
      mid: src
      look: ; @echo '[$(wildcard src)]'
    files:
      src: ""
    steps:
      - args: [-s]
        expect: {}
      - args: [look]
        expect:
          stdout: |
            [src]

  - name: fixed-prerequisite-made-with-a-peer
    basis: observed
    makefile: |
      %.out: x.c ; @echo '$@ [$^]'
      %.c %.h: %.src ; @touch $*.c $*.h
      look: ; @echo '[$(wildcard x.c x.h)]'
    files:
      x.src: ""
    steps:
      - args: [a.out]
        expect:
          stdout: |
            a.out [x.c]
        writes: [x.c, x.h]
      - args: [look]
        expect:
          stdout: |
            [x.c x.h]

section: 4.12.2
rule: A static pattern rule applies to each listed target whatever files exist, and to no other.
cases:
  - name: unlisted-target
    cites: [4.12.2/6, 4.12.2/7, 4.12.2/13, 10.5.3/12, 9.2/9, 4.12.1/6, 9.6/10, B/19]
    makefile: |
      a.out: %.out: %.in ; @echo $@
    files:
      a.in: ""
      b.in: ""
    steps:
      - args: [a.out, b.out]
        expect:
          stdout: |
            a.out
          stderr: |
            make: *** No rule to make target 'b.out'.  Stop.
          status: 2
          stderr_has: [b.out]
      - args: [a.out]
        expect:
          stdout: |
            a.out

  - name: no-fallback-when-the-source-is-missing
    cites: [4.12.2/4, 4.12.2/7, B/19, 9.6/10, 4.12.1/6]
    makefile: |
      a.out: %.out: %.in ; @echo static
      %.out: %.alt ; @echo implicit
    files:
      a.alt: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'a.in', needed by 'a.out'.  Stop.
          status: 2
          stderr_has: [a.in]
      - files: {a.in: ""}
        expect:
          stdout: |
            static

  - name: beats-an-implicit-rule
    cites: [4.12.2/4, 4.12.2/7, 4.12.2/10, 10.5.3/12, 4.3/2, 4.12.1/6, 10.5.1/8]
    makefile: |
      all: a.out b.out
      %.out: %.in ; @echo implicit $@
      a.out: %.out: %.in ; @echo static $@
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        static a.out
        implicit b.out
      any_order: true

  - name: prerequisite-is-not-intermediate
    basis: observed
    makefile: |
      a.out: %.out: %.mid ; cp $< $@
      %.mid: %.in ; cp $< $@
    files:
      a.in: ""
    expect:
      stdout: |
        cp a.in a.mid
        cp a.mid a.out
      files:
        a.mid: ""
    writes: [a.out]

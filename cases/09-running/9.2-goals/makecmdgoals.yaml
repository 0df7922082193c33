section: 9.2
rule: MAKECMDGOALS lists the goals of the command line and nothing else.
cases:
  - name: empty-for-default-goal
    cites: [9.2/13, 9.2/12]
    makefile: |
      a: ; @echo '[$(MAKECMDGOALS)]'
      b: ; @:
    expect:
      stdout: |
        []
  - name: without-options-and-assignments
    cites: [9.2/10, 9.2/12, 9.8/56, 9.5/1, 9.2/8, 9.2/9]
    makefile: |
      a: ; @echo '[$(MAKECMDGOALS)]'
      b: ; @:
    args: [b, -k, v=1, a]
    expect:
      stdout: |
        [b a]
  - name: keeps-repeats
    cites: [9.2/12, 9.2/8, 9.2/9, 6.11/17]
    makefile: |
      a: ; @echo '[$(MAKECMDGOALS)]'
      b: ; @:
    args: [b, a, b]
    expect:
      stdout: |
        [b a b]
        make: 'b' is up to date.
  - name: known-while-reading
    cites: [9.2/12, 9.2/15, 3.5/5, 10.5.3/12, 3.3/25, 7.2/18, 3.5/6, 9.2/8, 3.3/1, 3.3/22, 7.2/17, 7.2/44]
    makefile: |
      ifneq ($(MAKECMDGOALS),tidy)
      -include deps
      endif
      build tidy: ; @echo $@
      deps: ; @echo making deps; : >$@
    steps:
      - args: [tidy]
        expect:
          stdout: |
            tidy
          absent: [deps]
      - args: [build]
        expect:
          stdout: |
            making deps
            build
        writes: [deps]
  - name: not-inherited-by-sub-make
    cites: [9.2/13, 9.2/12, 9.8/85, 3.2/10, 9.2/8, 5.7.1/2]
    makefile: |
      a: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        s: ; @echo '[$(MAKECMDGOALS)]'
    args: [-s, a]
    expect:
      stdout: |
        []

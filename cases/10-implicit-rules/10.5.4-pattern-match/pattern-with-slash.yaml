section: 10.5.4
rule: A pattern with a slash is matched against the whole name.
cases:
  - name: stem-spans-directories
    cites: [10.8/9, 10.8/13, 10.5.4/5, 10.5.4/6, 10.5.3/18, 10.5.3/34, 9.2/8, 10.5.1/8]
    makefile: |
      obj/%.up: src/%.low ; @echo $* $<
      unused:
    files: {src/x/n.low: ""}
    args: [obj/x/n.up]
    expect:
      stdout: |
        x/n src/x/n.low
  - name: anchored-at-the-start
    cites: [10.8/9, 10.5.4/2, 10.5.3/18, 10.5.3/34, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      obj/%.up: src/%.low ; @echo $* $<
      unused:
    files: {x/src/n.low: "", src/n.low: ""}
    steps:
      - args: [x/obj/n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'x/obj/n.up'.  Stop.
          status: 2
          stderr_has: [x/obj/n.up]
      - args: [obj/n.up]
        expect:
          stdout: |
            n src/n.low
  - name: stem-is-a-directory
    cites: [10.8/9, 10.5.4/1, 10.5.4/3, 10.5.3/34, 9.2/8, 10.5.1/8]
    makefile: |
      %/stamp: ; @echo $*
      unused:
    args: [x/y/stamp]
    expect:
      stdout: |
        x/y
  - name: leading-dot-slash
    basis: observed
    makefile: |
      ./%.up: ./%.low ; @echo $@ $<
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up n.low

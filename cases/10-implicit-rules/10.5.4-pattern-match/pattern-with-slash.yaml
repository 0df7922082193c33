section: 10.5.4
rule: A pattern with a slash is matched against the whole name.
cases:
  - name: stem-spans-directories
    makefile: |
      obj/%.up: src/%.low ; @echo $* $<
      unused:
    files: {src/x/n.low: ""}
    args: [obj/x/n.up]
    expect:
      stdout: |
        x/n src/x/n.low
  - name: anchored-at-the-start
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

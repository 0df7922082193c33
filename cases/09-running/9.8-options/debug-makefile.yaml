section: 9.8
rule: Debugging covers the remaking of makefiles only when `m` is given.
basis: quirk
cases:
  - name: shown
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: ; @echo built
      -include gen.mk
      gen.mk: ; @echo gen; : >$@
    args: [--debug=m]
    expect:
      stdout: |
        {{lines}}
        {{any}}Must remake target 'gen.mk'.
        gen
        {{lines}}
        {{any}}Must remake target 'out'.
        built
        {{lines}}
    writes: [gen.mk]
  - name: hidden-under-basic
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.2
    makefile: |
      out: ; @echo built
      -include gen.mk
      gen.mk: ; @echo gen; : >$@
    args: [--debug=b]
    expect:
      stdout: |
        {{lines}}
        Updating makefiles....
        gen
        {{lines}}
        built
        {{lines}}
    writes: [gen.mk]

section: 11.1
rule: >-
  An archive member is a target like any other under the options and marks that change updating.
basis: observed
cases:
  - name: signal-leaves-the-archive
    rule: A signal during the recipe of a member does not delete the archive.
    makefile: |
      lib.a(m.o): ; @touch $@; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** Archive member 'lib.a(m.o)' may be bogus; not deleted
        make: *** [Makefile:1: lib.a(m.o)] Terminated{{any}}
      status: SIGTERM
      files: {lib.a: ""}
      any_order: true

section: 10.5.1
rule: Each target of a pattern rule is precious by its own pattern.
basis: quirk
cases:
  - name: kept-after-an-error
    note: No real makefile makes just one target of a pattern rule precious under `.DELETE_ON_ERROR`.
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: %.h
      %.c %.h: %.src ; @touch $*.c $*.h; false
    files: {a.src: {age: 60}}
    steps:
      - args: [a.c]
        expect:
          stderr: |
            make: *** [Makefile:3: a.c] Error 1
            make: *** Deleting file 'a.c'
          status: 2
          files: {a.h: ""}
          absent: [a.c]
      - makefile: |
          .DELETE_ON_ERROR:
          .PRECIOUS: %.h
          %.c %.h: %.src ; @touch $*.c $*.h; echo ran
        args: [a.c]
        expect:
          stdout: |
            ran
        writes: [a.c, a.h]

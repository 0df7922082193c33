section: 4.10
rule: When a recipe for a group fails, its target is deleted first and then the others, from last to first.
basis: observed
cases:
  - name: delete-on-error
    rule: With `.DELETE_ON_ERROR`, a failed recipe of a group deletes every member that it changed.
    since: 4.3
    makefile: |
      $(info start)
      .DELETE_ON_ERROR:
      a b c &: ; @touch a b c; false
    steps:
      - expect:
          stdout: |
            start
          stderr: |
            make: *** [Makefile:3: a] Error 1
            make: *** Deleting file 'a'
            make: *** [a] Deleting file 'c'
            make: *** [a] Deleting file 'b'
          status: 2
          absent: [a, b, c]
      - makefile: |
          .DELETE_ON_ERROR:
          a b c &: ; @touch a b c
        expect:
          files: {a: "", b: "", c: ""}

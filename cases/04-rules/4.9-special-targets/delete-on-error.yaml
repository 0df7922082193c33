section: 4.9
rule: With `.DELETE_ON_ERROR`, a target that a failing recipe has changed is deleted.
cases:
  - name: mentioned-last
    cites: [4.9/27, 5.5/17, 5.2/1]
    makefile: |
      out: ; touch out; exit 1
      .DELETE_ON_ERROR:
    steps:
      - expect:
          stdout: |
            touch out; exit 1
          stderr: |
            make: *** [Makefile:1: out] Error 1
            make: *** Deleting file 'out'
          status: 2
          absent: [out]
      - makefile: |
          out: ; touch out
          .DELETE_ON_ERROR:
        expect:
          stdout: |
            touch out
          files: {out: ""}

  - name: unchanged-target-stays
    cites: [4.9/27, 5.5/17, 4.2/15, 5.2/1]
    makefile: |
      .DELETE_ON_ERROR:
      out: in ; exit 1
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - expect:
          stdout: |
            exit 1
          stderr: |
            make: *** [Makefile:2: out] Error 1
          status: 2
          files:
            out: ""
      - age: {in: 40}
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: prerequisites-do-not-narrow-it
    cites: [4.9/27, 5.5/17, 5.2/1]
    makefile: |
      .DELETE_ON_ERROR: other
      out: ; touch out; exit 1
    steps:
      - expect:
          stdout: |
            touch out; exit 1
          stderr: |
            make: *** [Makefile:2: out] Error 1
            make: *** Deleting file 'out'
          status: 2
          absent: [out]
      - makefile: |
          .DELETE_ON_ERROR: other
          out: ; touch out
        expect:
          stdout: |
            touch out
          files: {out: ""}

  - name: only-as-a-target
    cites: [4.9/27, 5.5/25, 5.5/29, 5.5/17, 4.2/15, 5.2/1]
    makefile: |
      out: ; touch out; exit 1
      other: .DELETE_ON_ERROR
    steps:
      - expect:
          stdout: |
            touch out; exit 1
          stderr: |
            make: *** [Makefile:1: out] Error 1
          status: 2
          files:
            out: ""
      - expect:
          stdout: |
            make: 'out' is up to date.

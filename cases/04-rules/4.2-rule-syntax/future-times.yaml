section: 4.2
rule: A file dated in the future is compared like any other, with a warning.
cites: [4.2/15, 5.2/1]
cases:
  - name: prerequisite-keeps-the-target-stale
    makefile: |
      out: in ; touch out
    files:
      in: {age: -5000}
    steps:
      - expect:
          stdout: |
            touch out
          stderr: |
            {{lines}}
        writes: [out]
      - expect:
          stdout: |
            touch out
          stderr: |
            {{lines}}
        writes: [out]

  - name: target-stays-current
    basis: observed
    makefile: |
      all: out ; @echo all
      out: in ; @echo out
    files:
      in: ""
      out: {age: -5000}
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}

  - name: only-the-first-file-is-reported
    basis: quirk
    note: How many files the warning names is a matter of wording.
    makefile: |
      all: a b ; @echo all
    files:
      a: {age: -5000}
      b: {age: -9000}
    expect:
      stdout: |
        all
      stderr: |
        make: Warning: File 'a' has modification time {{any}} s in the future
        make: warning:  Clock skew detected.  Your build may be incomplete.

section: 4.7
rule: A force target works only while it has a rule and no file, and forces only what depends on it directly.
cases:
  - name: file-of-that-name
    cites: [4.7/1, 4.7/2, 4.2/15]
    makefile: |
      out: FORCE ; @echo out
      FORCE:
    files:
      out: {age: 10}
      FORCE: {age: 20}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - remove: [FORCE]
        expect:
          stdout: |
            out

  - name: name-is-not-built-in
    cites: [4.7/5, B/19, 9.6/10]
    makefile: |
      out: FORCE ; @echo out
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'FORCE', needed by 'out'.  Stop.
          status: 2
          stderr_has: [FORCE]
      - files: {FORCE: ""}
        expect:
          stdout: |
            out

  - name: unchanged-file-stops-the-forcing
    cites: [4.7/2, 4.2/15, 4.3/2, 4.7/1]
    makefile: |
      top: version ; @echo top
      version: FORCE ; @echo checked
      FORCE:
    files:
      top: {age: 10}
      version: {age: 20}
    expect:
      stdout: |
        checked

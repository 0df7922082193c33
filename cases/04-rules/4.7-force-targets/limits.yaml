section: 4.7
rule: A force target works only while it has a rule and no file, and forces only what depends on it directly.
cases:
  - name: file-of-that-name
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

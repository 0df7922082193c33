section: 9.3
rule: It is an error to give more than one of `-n`, `-t` and `-q`.
cases:
  - name: dry-run-and-touch
    cites: [9.3/25, 9/7, 9.3/5, 9.3/18]
    erratum: modes-combined
    note: 'The manual calls it an error to use more than one of `-n`, `-t` and `-q`. GNU make accepts them together: it prints what it would touch.'
    since: 4.0
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n, -t]
        expect:
          stderr: |
            {{any}}
          status: 2
          absent: [out]
        gnu: {stdout: "touch out\n", stderr: "", status: 0}
      - args: [-n]
        expect: {stdout: "echo new >out\n"}
  - name: dry-run-and-question
    cites: [9.3/25, 9/7, 9.3/5, 9.3/22]
    erratum: modes-combined
    note: 'The manual calls it an error to use more than one of `-n`, `-t` and `-q`. GNU make accepts them together: `-q` wins over `-n`.'
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect: {stdout: "echo new >out\n"}
      - args: [-n, -q]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu: {stderr: "", status: 1}
      - files: {out: ""}
        args: [-n, -q]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu: {stderr: "", status: 0}
  - name: touch-and-question
    cites: [9.3/25, 9/7, 9.3/5, 9.3/18, 9.3/22]
    erratum: modes-combined
    note: 'The manual calls it an error to use more than one of `-n`, `-t` and `-q`. GNU make accepts them together: `-t` wins over `-q`.'
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect: {stdout: "echo new >out\n"}
      - args: [-t, -q]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu: {stdout: "touch out\n", stderr: "", status: 0, files: {out: ""}}
  - name: shell-completion-call
    cites: [9.3/25, 9/7, 9.3/5]
    erratum: modes-combined
    note: 'The manual calls it an error to use more than one of `-n`, `-t` and `-q`. GNU make accepts them together: shell completion runs `make -npq` and reads the data base.'
    makefile: |
      out: ; echo new >out
    files: {out: ""}
    steps:
      - args: [-npq]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu:
          stdout: |
            {{lines}}
            # Files
            {{lines}}
            out:
            {{lines}}
          stderr: ""
          status: 0
      - remove: [out]
        args: [-n]
        expect: {stdout: "echo new >out\n"}

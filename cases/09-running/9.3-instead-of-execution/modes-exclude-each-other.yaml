section: 9.3
rule: Giving more than one of -n, -t and -q is an error.
cases:
  - name: dry-run-and-touch
    erratum: mode-flags-combined
    note: "The manual calls two of these flags together an error. GNU make accepts them: -t wins over -q, -q wins over -n, and -n with -t only prints the touch."
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo new >out
      - args: [-n, -t]
        expect:
          stderr: |
            {{any}}
          status: 2
          absent: [out]
        gnu:
          stdout: |
            touch out
          stderr: ""
          status: 0
  - name: dry-run-and-question
    erratum: mode-flags-combined
    note: "The manual calls two of these flags together an error. GNU make accepts them: -t wins over -q, -q wins over -n, and -n with -t only prints the touch."
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo new >out
      - files: {out: ""}
        args: [-n, -q]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu:
          stderr: ""
          status: 0
  - name: touch-and-question
    erratum: mode-flags-combined
    note: "The manual calls two of these flags together an error. GNU make accepts them: -t wins over -q, -q wins over -n, and -n with -t only prints the touch."
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo new >out
      - args: [-t, -q]
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu:
          stdout: |
            touch out
          stderr: ""
          status: 0
  - name: shell-completion-call
    erratum: mode-flags-combined
    note: "The manual calls two of these flags together an error. GNU make accepts them: -t wins over -q, -q wins over -n, and -n with -t only prints the touch."
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo new >out
      - files: {out: ""}
        args: [-npq]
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

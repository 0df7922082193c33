section: 9.3
rule: It is an error to give both `-n` and `-t`.
cites: [9.3/25, 9/7, 9.3/5, 9.3/18, 9.2/8, 5.2/7]
cases:
  - name: through-a-prerequisite
    erratum: modes-combined
    note: 'The manual calls it an error to use more than one of `-n`, `-t` and `-q`. GNU make accepts them together: it names each file that it would touch.'
    since: 4.0
    makefile: |
      out: mid ; @echo wrong
      mid: ; @echo wrong
    steps:
      - args: [-n, -t]
        expect:
          stderr: |
            {{any}}
          status: 2
          absent: [mid, out]
        gnu: {stdout: "touch mid\ntouch out\n", stderr: "", status: 0}
      - args: [-n, mid]
        expect: {stdout: "echo wrong\n"}

section: 9.3
rule: With both `-n` and `-t`, make says what it would touch.
cases:
  - name: through-a-prerequisite
    since: 4.0
    basis: observed
    makefile: |
      out: mid ; @echo wrong
      mid: ; @echo wrong
    args: [-n, -t]
    expect:
      stdout: |
        touch mid
        touch out
      absent: [mid, out]

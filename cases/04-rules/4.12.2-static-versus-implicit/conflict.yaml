section: 4.12.2
rule: Two static pattern rules with recipes for one target are reported, while of two implicit rules one applies.
cites: [4.12.2/5, 10.5.4/18]
cases:
  - name: two-static-rules
    basis: observed
    makefile: |
      a.out: %.out: %.one ; @echo first
      a.out: %.out: %.two ; @echo second $^
    files:
      a.one: ""
      a.two: ""
    expect:
      stdout: |
        second a.two a.one
      stderr: |
        Makefile:2: warning: overriding recipe for target 'a.out'
        Makefile:1: warning: ignoring old recipe for target 'a.out'
      stderr_has: [a.out]

  - name: two-implicit-rules
    makefile: |
      %.out: %.one ; @echo first $^
      %.out: %.two ; @echo second $^
    files:
      a.one: ""
      a.two: ""
    args: [a.out]
    expect:
      stdout: |
        first a.one

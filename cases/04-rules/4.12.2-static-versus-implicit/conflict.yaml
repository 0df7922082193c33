section: 4.12.2
rule: Two static pattern rules with recipes for one target are reported, while of two implicit rules one applies.
cases:
  - name: two-static-rules
    cites: [4.11/5, 4.12.2/8, B/26, B/27, 10.5.3/26, 4.12.1/6]
    makefile: |
      a.out: %.out: %.one ; @echo first
      a.out: %.out: %.two ; @echo second $^
    files:
      a.one: ""
      a.two: ""
    expect:
      stdout: |
        second {{any}}
      stderr: |
        Makefile:2: warning: overriding recipe for target 'a.out'
        Makefile:1: warning: ignoring old recipe for target 'a.out'
      stderr_has: [a.out]

  - name: two-implicit-rules
    cites: [4.12.2/5, 10.5.4/18, 10.5.3/26, 9.2/8]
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

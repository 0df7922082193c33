section: 4.13
rule: Double-colon rules may have several targets, static patterns or phony targets.
cases:
  - name: several-targets
    cites: [4.13/1, 4.13/11, 4.10/4, 9.2/9, 10.5.3/12]
    makefile: |
      a b:: ; @echo shared $@
      a:: ; @echo own $@
    args: [a, b]
    expect:
      stdout: |
        shared a
        own a
        shared b

  - name: static-pattern
    basis: observed
    makefile: |
      a.out:: %.out: %.one ; @echo '$* $^'
      a.out:: a.%: %.two ; @echo '$* $^'
    files:
      a.one: ""
      out.two: ""
    expect:
      stdout: |
        a a.one
        out out.two

  - name: phony-covers-every-rule
    cites: [4.9/3, 4.11/8, 4.13/11]
    makefile: |
      .PHONY: log
      log:: old ; @echo first
      log:: old ; @echo second
    files:
      log: {age: 10}
      old: {age: 20}
    expect:
      stdout: |
        first
        second

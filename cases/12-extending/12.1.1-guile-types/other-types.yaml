section: 12.1.1
rule: A value of any other type is reported as an error.
since: 4.0
requires: [guile]
cites: [12.1.1/14, 9.2/7, 5.7.1/2, 12.1/6, 12.1/7]
cases:
  - name: vector
    note: The manual does not say whether the error is fatal, so a sub-make evaluates the value. GNU make reports it and goes on.
    makefile: |
      all:
      	@$(MAKE) -s value >/dev/null 2>log || true
      	@if test -s log; then echo error; else echo accepted; fi
      value: ; @: '$(guile (vector 1))'
    expect:
      stdout: |
        error
    writes: [log]

  - name: unspecified-value-is-empty
    note: The manual makes every type outside its table an error. GNU make converts a pair like a list, and an unspecified value to nothing.
    erratum: guile-other-types-accepted
    makefile: |
      all:
      	@$(MAKE) -s value >/dev/null 2>log || true
      	@if test -s log; then echo error; else echo accepted; fi
      value: ; @: '$(guile (if #f #f))'
    expect:
      stdout: |
        error
    writes: [log]
    gnu:
      stdout: |
        accepted

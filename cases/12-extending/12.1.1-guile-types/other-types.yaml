section: 12.1.1
rule: A value of any other type is reported as an error, but the absence of a value is not.
since: 4.0
requires: [guile]
cases:
  - name: vector
    basis: observed
    note: >-
      The manual does not say whether the error is fatal. GNU make reports it and goes on with an empty
      result.
    makefile: |
      all:
      	@echo '[$(guile (vector 1))]'
    expect:
      stdout: |
        []
      stderr: |
        {{lines}}
        Unknown object: #(1)

  - name: unspecified-value-is-empty
    basis: observed
    makefile: |
      all:
      	@echo '[$(guile (if #f #f))]'
      	@echo '[$(guile 1)]'
    expect:
      stdout: |
        []
        [1]
      exact: [stderr]

section: 12.1.2
rule: >-
  `gmk-expand` expands its argument as make would and returns a Scheme string.
since: 4.0
requires: [guile]
cases:
  - name: variable-and-function
    makefile: |
      v = b a
      all:
      	@echo '[$(guile (string-upcase (gmk-expand "$$(sort $$(v))")))]'
    expect:
      stdout: |
        [A B]

  - name: automatic-variable
    makefile: |
      all:
      	@echo '[$(guile (string-length (gmk-expand "$$@")))]'
    expect:
      stdout: |
        [3]

  - name: argument-is-converted
    makefile: |
      v = x
      all:
      	@echo '[$(guile (gmk-expand (list 1 "$$(v)")))]'
    expect:
      stdout: |
        [1 x]

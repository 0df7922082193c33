section: 12.1.2
rule: >-
  `gmk-expand` expands its argument as make would and returns a Scheme string.
since: 4.0
requires: [guile]
cases:
  - name: variable-and-function
    cites: [12.1.2/4, 12.1.2/5, 8.2/39, 12.1.1/11, 12.1/6, 12.1/7]
    makefile: |
      v = b a
      all:
      	@echo '[$(guile (string-upcase (gmk-expand "$$(sort $$(v))")))]'
    expect:
      stdout: |
        [A B]

  - name: automatic-variable
    cites: [12.1.2/4, 12.1.2/5, 10.5.3/12, 12.1.1/9, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (string-length (gmk-expand "$$@")))]'
    expect:
      stdout: |
        [3]

  - name: argument-is-converted
    cites: [12.1.2/3, 12.1.2/4, 12.1.1/5, 12.1.1/12, 12.1.2/5, 12.1.1/9, 12.1.1/11, 12.1.1/13, 12.1/6, 12.1/7]
    makefile: |
      v = x
      all:
      	@echo '[$(guile (gmk-expand (list 1 "$$(v)")))]'
    expect:
      stdout: |
        [1 x]

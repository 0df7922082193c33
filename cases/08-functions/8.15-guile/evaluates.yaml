section: 8.15
rule: >-
  `guile` expands its one argument, evaluates it as Scheme and gives the result as text.
since: 4.0
requires: [guile]
cases:
  - name: expression
    cites: [8.15/1, 8.15/3, 12.1.1/9, 12.1/6]
    makefile: |
      all:
      	@echo '[$(guile (* 6 7))]'
    expect:
      stdout: |
        [42]

  - name: expanded-first
    cites: [8.15/2, 8.15/3, 10.5.3/12, 12.1.1/11]
    makefile: |
      n = 20
      all:
      	@echo '[$(guile (string-append "$@" (number->string (+ $(n) 1))))]'
    expect:
      stdout: |
        [all21]

  - name: commas-are-text
    cites: [8.15/2, 8.15/3, 12.1.1/11]
    makefile: |
      all:
      	@echo '[$(guile "a,b")]'
    expect:
      stdout: |
        [a,b]

section: 12.1
rule: Each expansion of `guile` evaluates its text in one lasting interpreter.
since: 4.0
requires: [guile]
cases:
  - name: last-expression-is-the-result
    cites: [12.1/7, 12.1.1/19, 12.1.1/9, 12.1/6]
    section: 12.1.1
    makefile: |
      all:
      	@echo '[$(guile 1 2 3)]'
    expect:
      stdout: |
        [3]

  - name: definitions-last
    cites: [12.1/5, 12.1/6, 12.1/7, 12.1.3/3, 12.1.1/7, 12.1.1/9]
    since: 4.3
    makefile: |
      $(guile (define (square n) (* n n)) #f)
      all:
      	@echo '[$(guile (square 9))]'
    expect:
      stdout: |
        [81]

  - name: evaluated-at-each-expansion
    cites: [12.1/6, 12.1.3/3, 6.2.1/11, 12.1.1/7, 12.1.1/9, 12.1/7]
    since: 4.3
    makefile: |
      $(guile (define n 0) #f)
      next = $(guile (set! n (+ n 1)) n)
      all:
      	@echo '[$(next) $(next)]'
    expect:
      stdout: |
        [1 2]

  - name: result-is-not-expanded
    cites: [12.1/6, 12.1/7, 12.1.1/11]
    makefile: |
      x = wrong
      all:
      	@echo '[$(guile "$$(x)")]'
    expect:
      stdout: |
        [$(x)]

  - name: result-names-targets
    cites: [12.1.1/4, 12.1.1/12, 12.1.1/18, 10.5.3/12, 12.1.1/11, 12.1.1/13, 9.2/2, 12.1/6, 12.1/7]
    makefile: |
      all: $(guile (list "a" "b"))
      a b: ; @echo $@
    expect:
      stdout: |
        a
        b
      any_order: true

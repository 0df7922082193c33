section: 12.1.3
rule: Scheme code can be kept in a multi-line variable or in a file, and keep state between calls.
since: 4.0
requires: [guile]
cases:
  - name: from-a-variable
    cites: [12.1.3/3, 12.1.3/4, 12.1.1/12, 10.5.3/26, 6.8/4, 8.2/22, 8.6/6, 10.5.3/31, 12.1.1/7, 12.1.1/11, 12.1.1/13, 4.7/1, 12.1/6, 12.1/7]
    makefile: |
      define code
      ; a stack
      (define stack (list))
      (define (push! x)
        (set! stack (cons x stack))
        #f)
      #f
      endef
      $(guile $(code))
      all: a b
      	@echo '[$(strip $(foreach p,$^,$(guile (push! "$p"))) $(guile stack))]'
      a b:
    expect:
      stdout: |
        [b a]

  - name: from-a-file
    cites: [12.1.3/5, 12.1.1/7, 12.1.1/9, 12.1.3/3, 12.1/6, 12.1/7]
    makefile: |
      $(guile (load "lib.scm"))
      all:
      	@echo '[$(guile (double 21))]'
    files:
      lib.scm: |
        (define (double n) (* 2 n))
        #f
    env: {GUILE_AUTO_COMPILE: 0}
    expect:
      stdout: |
        [42]

  - name: file-written-before-the-commands-run
    basis: observed
    makefile: |
      all:
      	@cat note
      	$(guile (with-output-to-file "note" (lambda () (display "for $@\n"))) #f)
    expect:
      stdout: |
        for all
    writes: [note]

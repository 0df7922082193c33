section: 7.2
rule: The argument of `ifdef` is expanded to give the name of one variable.
cases:
  - name: reference-names-another-variable
    makefile: |
      good = full
      bad = unset
      full = 1
      ifdef $(good)
      r += good
      endif
      ifdef $(bad)
      r += bad
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [good]
  - name: function-and-text
    makefile: |
      has_b = 1
      ifdef has_$(word 2,a b)
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: empty-name-is-false
    basis: observed
    makefile: |
      ifdef $(none)
      r = yes
      else
      r = no
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [no]
  - name: two-names-are-an-error
    basis: observed
    makefile: |
      ifdef $(names)
      endif
      all:
      	@echo 'ok'
    steps:
      - args: [names=a]
        expect:
          stdout: |
            ok
      - args: ["names=a b"]
        expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2

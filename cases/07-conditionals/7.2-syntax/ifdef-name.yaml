section: 7.2
rule: The argument of `ifdef` is expanded to give the name of one variable.
cases:
  - name: reference-names-another-variable
    cites: [7.2/22, 7.2/23, 7.2/24, 7.2/25, 7.2/20, 6.6/3, 7.2/21]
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
    cites: [7.2/19, 7.2/22, 7.2/20, 8.2/43]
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
    basis: quirk
    note: The manual does not say what `ifdef` does with two names, and no working makefile gives it two.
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

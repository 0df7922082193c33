section: 9.8
rule: >-
  The options that make reports work from a makefile, and report once.
basis: observed
cases:
  - name: trace-withdrawn-by-debug-none
    since: 4.4
    makefile: |
      all: ; @echo '$@'
    args: [--trace, --debug=n]
    expect:
      stdout: |
        all

  - name: data-base-shows-wait
    makefile: |
      all: ; @$(MAKE) -sp -f sub.mk | grep '^sub:'
    files:
      sub.mk: |
        sub: a .WAIT b | c ;
        a b c: ;
    expect:
      stdout: |
        sub: a .WAIT b | c

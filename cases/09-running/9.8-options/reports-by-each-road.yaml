section: 9.8
rule: >-
  The options that make reports work from a makefile, and report once.
cites: [9.8/31, 9.8/108, 10.5.3/12]
cases:
  - name: trace-withdrawn-by-debug-none
    rule: '`--debug=n` cancels an earlier `--trace`.'
    since: 4.4
    makefile: |
      all: ; @echo '$@'
    args: [--trace, --debug=n]
    expect:
      stdout: |
        all

  - name: data-base-shows-wait
    basis: quirk
    note: No tool looks for `.WAIT` in the output of `-p`.
    rule: '`-p` shows a `.WAIT` where it stands among the prerequisites.'
    makefile: |
      all: ; @$(MAKE) -sp -f sub.mk | grep '^sub:'
    files:
      sub.mk: |
        sub: a .WAIT b | c ;
        a b c: ;
    expect:
      stdout: |
        sub: a .WAIT b | c

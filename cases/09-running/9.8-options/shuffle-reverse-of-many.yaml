section: 9.8
rule: "`--shuffle=reverse` makes prerequisites in exactly the opposite order."
since: 4.4
cites: [9.8/100, 10.5.3/12]
cases:
  - name: seven-prerequisites
    makefile: |
      all: a b c d e f g
      a b c d e f g: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        g
        f
        e
        d
        c
        b
        a

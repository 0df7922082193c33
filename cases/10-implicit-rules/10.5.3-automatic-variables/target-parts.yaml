section: 10.5.3
rule: "`$(@D)` is the target's directory without the final slash, or a period, and `$(@F)` is the rest."
cases:
  - name: nested
    cites: [10.5.3/50, 10.5.3/51, 10.5.3/53, 10.5.3/54, 10.5.1/8, 9.2/8, 10.6/3]
    makefile: |
      %:: ; @echo '[$(@D)][$(@F)]'
      Makefile: ;
    args: [x/y/n.o]
    expect:
      stdout: |
        [x/y][n.o]
  - name: no-slash
    cites: [10.5.3/52, 10.5.3/53, 10.5.3/50, 10.5.1/8, 9.2/8, 10.6/3]
    makefile: |
      %:: ; @echo '[$(@D)][$(@F)]'
      Makefile: ;
    args: [n.o]
    expect:
      stdout: |
        [.][n.o]
  - name: root
    cites: [10.5.3/50, 10.5.3/55, 10.5.3/53]
    makefile: |
      /no-such-file: ; @echo '[$(@D)][$(@F)]'
    expect:
      stdout: |
        [][no-such-file]
  - name: trailing-slash
    cites: [10.5.3/50, 10.5.3/55, 10.5.3/53]
    since: 3.82
    makefile: |
      x/y/: ; @echo '[$(@D)][$(@F)]'
    expect:
      stdout: |
        [x/y][]

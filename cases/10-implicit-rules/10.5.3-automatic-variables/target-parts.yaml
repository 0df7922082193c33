section: 10.5.3
rule: "`$(@D)` is the target's directory without the final slash, or a period, and `$(@F)` is the rest."
cases:
  - name: nested
    makefile: |
      %:: ; @echo '[$(@D)][$(@F)]'
      Makefile: ;
    args: [x/y/n.o]
    expect:
      stdout: |
        [x/y][n.o]
  - name: no-slash
    makefile: |
      %:: ; @echo '[$(@D)][$(@F)]'
      Makefile: ;
    args: [n.o]
    expect:
      stdout: |
        [.][n.o]
  - name: root
    makefile: |
      /no-such-file: ; @echo '[$(@D)][$(@F)]'
    expect:
      stdout: |
        [][no-such-file]
  - name: trailing-slash
    since: 3.82
    makefile: |
      x/y/: ; @echo '[$(@D)][$(@F)]'
    expect:
      stdout: |
        [x/y][]

section: 10.7
rule: A suffix is any text on the list, so it may hold several periods.
cases:
  - name: target-suffix
    cites: [10.7/6, 10.7/7, 10.7/14, 10.7/24, 10.5.3/12, 10.5.3/18, 10.5.3/34, 9.2/8]
    makefile: |
      .SUFFIXES: .txt .tar.gz
      .txt.tar.gz: ; @echo $< $@ $*
    files:
      n.txt: {age: 10}
    args: [n.tar.gz]
    expect:
      stdout: |
        n.txt n.tar.gz n
  - name: source-suffix
    cites: [10.7/6, 10.7/7, 10.7/14, 10.7/24, 10.5.3/12, 10.5.3/18, 10.5.3/34, 9.2/8]
    makefile: |
      .SUFFIXES: .tar.gz .list
      .tar.gz.list: ; @echo $< $@ $*
    files:
      n.tar.gz: {age: 10}
    args: [n.list]
    expect:
      stdout: |
        n.tar.gz n.list n
  - name: single-suffix
    cites: [10.7/10, 10.7/13, 10.7/24, 10.5.3/12, 10.5.3/18, 9.2/8]
    makefile: |
      .SUFFIXES: .conf.in
      .conf.in: ; @echo $< $@
    files:
      n.conf.in: {age: 10}
    args: [n]
    expect:
      stdout: |
        n.conf.in n
  - name: shorter-suffix-is-known-too
    cites: [10.7/8, 10.7/14, 10.5.4/17, 10.5.3/18, 10.7/24, 9.2/8]
    rule: Of two suffix rules that apply, the one with the longer target suffix wins.
    makefile: |
      .SUFFIXES: .txt .gz .tar.gz
      .txt.gz: ; @echo short $<
      .txt.tar.gz: ; @echo long $<
    files:
      n.txt: {age: 10}
      n.tar.txt: {age: 10}
    args: [n.tar.gz]
    expect:
      stdout: |
        long n.txt
  - name: period-in-the-stem
    cites: [10.7/6, 10.7/7, 10.5.3/18, 10.7/24, 10.5.3/34, 9.2/8, 10.7/14, 10.5.3/35]
    rule: Only the last suffix of a name is replaced.
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $< $*
    files:
      v1.up/n.up.low: {age: 10}
    args: [v1.up/n.up.up]
    expect:
      stdout: |
        v1.up/n.up.low v1.up/n.up

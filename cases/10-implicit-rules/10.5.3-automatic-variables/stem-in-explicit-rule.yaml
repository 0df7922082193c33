section: 10.5.3
rule: In an explicit rule `$*` is the target less a known suffix, and is empty without one.
cases:
  - name: known-suffix
    cites: [10.5.3/38, 10.5.3/39, 10.5.3/40, 10.2/8]
    makefile: |
      sub/n.tab.h: ; @echo '[$*]'
    expect:
      stdout: |
        [sub/n.tab]
  - name: unknown-suffix
    cites: [10.5.3/43, 10.2/8]
    makefile: |
      n.up: ; @echo '[$*]'
    expect:
      stdout: |
        []
  - name: added-suffix
    cites: [10.5.3/39, 10.7/25]
    makefile: |
      n.up: ; @echo '[$*]'
      .SUFFIXES: .up
    expect:
      stdout: |
        [n]
  - name: cleared-list
    cites: [10.5.3/43, 10.7/27]
    makefile: |
      .SUFFIXES:
      n.o: ; @echo '[$*]'
    expect:
      stdout: |
        []
  - name: first-listed-suffix-wins
    basis: quirk
    note: No real makefile relies on `$*` in an explicit rule whose target ends in two known suffixes.
    makefile: |
      .SUFFIXES: .gz .tar.gz
      n.tar.gz: ; @echo '[$*]'
    expect:
      stdout: |
        [n.tar]

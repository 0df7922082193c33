section: 10.5.3
rule: In an explicit rule `$*` is the target less a known suffix, and is empty without one.
cases:
  - name: known-suffix
    makefile: |
      sub/n.tab.h: ; @echo '[$*]'
    expect:
      stdout: |
        [sub/n.tab]
  - name: unknown-suffix
    makefile: |
      n.up: ; @echo '[$*]'
    expect:
      stdout: |
        []
  - name: added-suffix
    makefile: |
      n.up: ; @echo '[$*]'
      .SUFFIXES: .up
    expect:
      stdout: |
        [n]
  - name: cleared-list
    makefile: |
      .SUFFIXES:
      n.o: ; @echo '[$*]'
    expect:
      stdout: |
        []
  - name: first-listed-suffix-wins
    basis: observed
    makefile: |
      .SUFFIXES: .gz .tar.gz
      n.tar.gz: ; @echo '[$*]'
    expect:
      stdout: |
        [n.tar]

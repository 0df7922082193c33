section: 4.5.6
rule: "`.LIBPATTERNS` lists the file names that `-lNAME` may stand for."
cases:
  - name: default-value
    requires: [elf]
    cites: [4.5.6/9]
    makefile: |
      all: ; @echo '[$(.LIBPATTERNS)]'
    expect:
      stdout: |
        [lib%.so lib%.a]

  - name: own-patterns-in-order
    cites: [4.5.6/4, 4.5.6/6, 4.5.6/7, 4.5.6/8, 10.5.3/26, 10.5.3/31, 4.5.6/5]
    makefile: |
      .LIBPATTERNS = %.dll mod-%.lib
      app: -lquux -lzork ; @echo 'with $^'
    files:
      libquux.so: ""
      quux.dll: ""
      mod-quux.lib: ""
      libzork.so: ""
      mod-zork.lib: ""
    expect:
      stdout: |
        with quux.dll mod-zork.lib

  - name: empty-turns-it-off
    cites: [4.5.6/10, 10.5.3/26, 5.9/7]
    makefile: |
      .LIBPATTERNS =
      app: -lquux ; @echo 'with $^'
      -lquux: ;
    files:
      libquux.a: ""
    expect:
      stdout: |
        with -lquux

  - name: word-without-a-percent
    basis: quirk
    note: The value is malformed, and nothing relies on the warning.
    makefile: |
      .LIBPATTERNS = plain lib%.a
      app: -lquux ; @echo 'with $^'
    files:
      plain: ""
      libquux.a: ""
    expect:
      stdout: |
        with libquux.a
      stderr: |
        make: .LIBPATTERNS element 'plain' is not a pattern

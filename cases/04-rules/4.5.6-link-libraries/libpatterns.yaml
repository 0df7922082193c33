section: 4.5.6
rule: "`.LIBPATTERNS` lists the file names that `-lNAME` may stand for."
cases:
  - name: default-value
    makefile: |
      all: ; @echo '[$(.LIBPATTERNS)]'
    expect:
      stdout: |
        [lib%.so lib%.a]

  - name: own-patterns-in-order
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
    basis: observed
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

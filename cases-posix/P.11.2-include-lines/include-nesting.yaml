section: P.11.2
rule: Included files may include others, at least sixteen deep.
cases:
  - name: reading-resumes-after-each
    makefile: |
      .POSIX:
      include outer.mk
      all:
      	@echo $(V) $(W)
    files:
      outer.mk: |
        include inner.mk
        W = outer
      inner.mk: |
        V = inner
        W = inner
    expect:
      stdout: |
        inner outer
  - name: sixteen-deep
    makefile: |
      .POSIX:
      include 1.mk
      all:
      	@echo $(V)
    files:
      1.mk: "include 2.mk\n"
      2.mk: "include 3.mk\n"
      3.mk: "include 4.mk\n"
      4.mk: "include 5.mk\n"
      5.mk: "include 6.mk\n"
      6.mk: "include 7.mk\n"
      7.mk: "include 8.mk\n"
      8.mk: "include 9.mk\n"
      9.mk: "include 10.mk\n"
      10.mk: "include 11.mk\n"
      11.mk: "include 12.mk\n"
      12.mk: "include 13.mk\n"
      13.mk: "include 14.mk\n"
      14.mk: "include 15.mk\n"
      15.mk: "include 16.mk\n"
      16.mk: "V = deepest\n"
    expect:
      stdout: |
        deepest

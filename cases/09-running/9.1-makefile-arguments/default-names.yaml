section: 9.1
rule: Without -f, only the first of GNUmakefile, makefile and Makefile that exists or can be made is used.
cases:
  - name: gnumakefile-first
    requires: [case-sensitive-names]
    cites: [9.1/4]
    makefile: |
      all: ; @echo upper
    files:
      makefile: |
        all: ; @echo lower
      GNUmakefile: |
        all: ; @echo gnu
    expect:
      stdout: |
        gnu
  - name: lower-case-second
    requires: [case-sensitive-names]
    cites: [9.1/4]
    makefile: |
      all: ; @echo upper
    files:
      makefile: |
        all: ; @echo lower
    expect:
      stdout: |
        lower
  - name: can-be-made
    cites: [9.1/4, 3.5/21, 10.2/64, 9.8/85, 3.5/6]
    files:
      makefile.sh: |
        all: ; @echo generated
    args: [-s]
    expect:
      stdout: |
        generated
    writes: [makefile]

section: 9.1
rule: Without -f, only the first of GNUmakefile, makefile and Makefile that exists or can be made is used.
cases:
  - name: gnumakefile-first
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
    makefile: |
      all: ; @echo upper
    files:
      makefile: |
        all: ; @echo lower
    expect:
      stdout: |
        lower
  - name: can-be-made
    files:
      makefile.sh: |
        all: ; @echo generated
    args: [-s]
    expect:
      stdout: |
        generated
    writes: [makefile]

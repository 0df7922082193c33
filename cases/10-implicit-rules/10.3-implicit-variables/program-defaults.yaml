section: 10.3
rule: Each variable that names a program has a built-in default.
basis: observed
cases:
  - name: AR
    makefile: |
      all: ; @echo '[$(AR)]'
    expect:
      stdout: |
        [ar]
  - name: AS
    makefile: |
      all: ; @echo '[$(AS)]'
    expect:
      stdout: |
        [as]
  - name: CC
    makefile: |
      all: ; @echo '[$(CC)]'
    expect:
      stdout: |
        [cc]
  - name: CXX
    makefile: |
      all: ; @echo '[$(CXX)]'
    expect:
      stdout: |
        [g++]
  - name: CPP
    makefile: |
      all: ; @echo '[$(CPP)]'
    expect:
      stdout: |
        [cc -E]
  - name: FC
    makefile: |
      all: ; @echo '[$(FC)]'
    expect:
      stdout: |
        [f77]
  - name: M2C
    makefile: |
      all: ; @echo '[$(M2C)]'
    expect:
      stdout: |
        [m2c]
  - name: PC
    makefile: |
      all: ; @echo '[$(PC)]'
    expect:
      stdout: |
        [pc]
  - name: CO
    makefile: |
      all: ; @echo '[$(CO)]'
    expect:
      stdout: |
        [co]
  - name: GET
    makefile: |
      all: ; @echo '[$(GET)]'
    expect:
      stdout: |
        [get]
  - name: LEX
    makefile: |
      all: ; @echo '[$(LEX)]'
    expect:
      stdout: |
        [lex]
  - name: YACC
    makefile: |
      all: ; @echo '[$(YACC)]'
    expect:
      stdout: |
        [yacc]
  - name: LINT
    makefile: |
      all: ; @echo '[$(LINT)]'
    expect:
      stdout: |
        [lint]
  - name: MAKEINFO
    makefile: |
      all: ; @echo '[$(MAKEINFO)]'
    expect:
      stdout: |
        [makeinfo]
  - name: TEX
    makefile: |
      all: ; @echo '[$(TEX)]'
    expect:
      stdout: |
        [tex]
  - name: TEXI2DVI
    makefile: |
      all: ; @echo '[$(TEXI2DVI)]'
    expect:
      stdout: |
        [texi2dvi]
  - name: WEAVE
    makefile: |
      all: ; @echo '[$(WEAVE)]'
    expect:
      stdout: |
        [weave]
  - name: CWEAVE
    makefile: |
      all: ; @echo '[$(CWEAVE)]'
    expect:
      stdout: |
        [cweave]
  - name: TANGLE
    makefile: |
      all: ; @echo '[$(TANGLE)]'
    expect:
      stdout: |
        [tangle]
  - name: CTANGLE
    makefile: |
      all: ; @echo '[$(CTANGLE)]'
    expect:
      stdout: |
        [ctangle]
  - name: RM
    makefile: |
      all: ; @echo '[$(RM)]'
    expect:
      stdout: |
        [rm -f]

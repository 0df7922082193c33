section: 9.1
rule: The makefile name `-` stands for standard input.
basis: observed
cases:
  - name: alone
    makefile: |
      all: ; @echo file
    stdin: |
      all: ; @echo piped
    args: [-f, "-"]
    expect:
      stdout: |
        piped
  - name: between-files
    files:
      a.mk: |
        v = a
      b.mk: |
        v += b
        all: ; @echo $(v)
    stdin: |
      v += piped
    args: [-f, a.mk, -f-, -f, b.mk]
    expect:
      stdout: |
        a piped b
  - name: survives-a-restart
    stdin: |
      all: ; @echo $(v)
      -include gen.mk
      gen.mk: ; @echo v=made >$@
    args: [-f, "-"]
    expect:
      stdout: |
        made
    writes: [gen.mk]
  - name: twice-is-an-error
    steps:
      - stdin: |
          all: ; @echo piped
        args: [-f, "-"]
        expect:
          stdout: |
            piped
      - stdin: |
          all: ; @echo piped
        args: [-f, "-", -f, "-"]
        expect:
          stderr: |
            make: *** Makefile from standard input specified twice.  Stop.
          status: 2

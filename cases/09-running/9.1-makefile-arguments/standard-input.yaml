section: 9.1
rule: The makefile name `-` stands for standard input.
cases:
  - name: alone
    basis: observed
    makefile: |
      all: ; @echo file
    stdin: |
      all: ; @echo piped
    args: [-f, "-"]
    expect:
      stdout: |
        piped
  - name: between-files
    basis: observed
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
    basis: observed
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
    basis: quirk
    note: Naming standard input twice is a mistake that no script makes on purpose.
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

section: 11.1
rule: Two forms of a member reference do not do what they seem to.
basis: quirk
cases:
  - name: wildcard-function-names-the-archive
    rule: '`$(wildcard)` of a member pattern gives the name of the archive for each match.'
    note: GNU make gives the archive's name once for each matching member, which is a bug.
    since: 4.0
    makefile: |
      all:
      	@echo '$(wildcard lib.a(*.o))'
    files:
      lib.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1000000000  0     0     644     2         `
        x
    expect:
      stdout: |
        lib.a lib.a
  - name: symbol-in-double-parentheses
    rule: A name with double parentheses, `ARCHIVE((SYMBOL))`, is an error.
    note: GNU make rejects an old syntax of other makes that the manual does not mention.
    makefile: |
      all:
      	@echo all
      lib.a((entry)):
    steps:
      - expect:
          stderr: |
            make: *** attempt to use unsupported feature: 'lib.a((entry))'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo all
          lib.a(entry):
        expect:
          stdout: |
            all

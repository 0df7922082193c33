section: 11.1
rule: Two forms of a member reference do not do what they seem to.
basis: observed
cases:
  - name: wildcard-function-names-the-archive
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

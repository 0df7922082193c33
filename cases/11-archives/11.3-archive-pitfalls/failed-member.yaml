section: 11.3
rule: Make cannot delete half an archive, so it warns.
basis: observed
cases:
  - name: changed-member-is-named
    makefile: |
      .DELETE_ON_ERROR:
      lib.a(m.o):
      	@cp other.a lib.a; exit 3
    files:
      other.a: |
        !<arch>
        m.o/            1000000000  0     0     644     2         `
        x
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:3: lib.a(m.o)] Error 3
            make: *** Archive member 'lib.a(m.o)' may be bogus; not deleted
          status: 2
          files:
            lib.a: |
              {{lines}}
      - makefile: |
          .DELETE_ON_ERROR:
          lib.a(n.o): ; @echo ran
        expect:
          stdout: |
            ran

section: 11.1
rule: Directory search finds an archive, and its members with it.
basis: observed
cases:
  - name: member-is-up-to-date
    makefile: |
      VPATH = d
      all: lib.a(m.o)
      	@echo '$<'
    files:
      d/lib.a: |
        !<arch>
        m.o/            1000000000  0     0     644     2         `
        x
    expect:
      stdout: |
        d/lib.a(m.o)

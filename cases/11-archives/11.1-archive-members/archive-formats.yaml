section: 11.1
rule: Member dates are read from the archive itself, in the common formats.
cases:
  - name: bsd-long-name
    basis: observed
    makefile: |
      all: lib.a(a-rather-long-name.o)
      	@echo all
      lib.a(a-rather-long-name.o):
      	@echo member
    files:
      lib.a: |
        !<arch>
        #1/20           1000000000  0     0     644     22        `
        a-rather-long-name.ox
    expect:
      stdout: |
        all
  - name: touching-a-member-of-another-kind-of-file
    basis: quirk
    note: The file is not an archive at all, and nobody relies on what `-t` does with it.
    makefile: |
      lib.a(m.o):
      	@echo member
    files:
      lib.a: |
        plain text
    steps:
      - args: [-t]
        expect:
          stdout: |
            touch lib.a(m.o)
          stderr: |
            make: touch: 'lib.a' is not a valid archive
          status: 2
          stderr_has: [lib.a]
      - makefile: |
          plain: ; @echo plain
        args: [-t]
        expect:
          stdout: |
            touch plain
        writes: [plain]

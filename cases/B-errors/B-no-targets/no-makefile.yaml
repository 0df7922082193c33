section: B
rule: With no goal and no makefile, make fails.
cites: [B/22, 9.1/4, 3.2/10, 9/7]
cases:
  - name: other-names-are-not-read
    files:
      Makefile.in: |
        all: ; @echo ran
    steps:
      - expect:
          stderr: |
            make: *** No targets specified and no makefile found.  Stop.
          status: 2
      - args: [-f, Makefile.in]
        expect:
          stdout: |
            ran

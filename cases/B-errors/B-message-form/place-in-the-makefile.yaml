section: B
rule: An error found in a makefile is reported with the file's name and the line number.
cases:
  - name: file-named-by-option
    cites: [B/4, B/11, 3.2/10, 9/7]
    files:
      rules.mk: |
        a = 1

        # comment
        b = 2

        c = 3
        nonsense
    steps:
      - args: [-f, rules.mk]
        expect:
          stderr: |
            rules.mk:7: *** missing separator.  Stop.
          stderr_has: [rules.mk, 7]
          status: 2
      - files:
          rules.mk: |
            all: ; @echo ran
        args: [-f, rules.mk]
        expect:
          stdout: |
            ran

  - name: included-file
    cites: [B/4, B/11, 3.3/1, 9/7]
    makefile: |
      include part.mk
    files:
      part.mk: |
        a = 1
        b = 2
        nonsense
    steps:
      - expect:
          stderr: |
            part.mk:3: *** missing separator.  Stop.
          stderr_has: [part.mk, 3]
          status: 2
      - files:
          part.mk: |
            all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: continuations-and-definitions-are-counted
    cites: [B/4, B/11, 6.8/4, 3.1.1/4, 7.2/42, 9/7]
    makefile: |
      a = 1 \
          2
      define b
      x
      endef
      ifdef nothing
      endif
      nonsense
    steps:
      - expect:
          stderr: |
            Makefile:8: *** missing separator.  Stop.
          stderr_has: [Makefile, 8]
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: continued-line-has-its-first-number
    basis: observed
    makefile: |
      a = 1
      b = 2
      some \
        more \
        nonsense
    steps:
      - expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          stderr_has: [Makefile, 3]
          status: 2
      - makefile: |
          some \
            more: ; @echo ran
        expect:
          stdout: |
            ran

  - name: count-resumes-after-an-include
    cites: [B/4, B/11, 3.3/1, 3.3/11, 9/7]
    makefile: |
      include part.mk
      d = 4
      e = 5
      nonsense
    files:
      part.mk: |
        a = 1
        b = 2
        c = 3
    steps:
      - expect:
          stderr: |
            Makefile:4: *** missing separator.  Stop.
          stderr_has: [Makefile, 4]
          status: 2
      - makefile: |
          include part.mk
          all: ; @echo ran
        expect:
          stdout: |
            ran

section: 3.5
rule: >-
  A required makefile that is missing and may not be remade is an error, after the earlier makefiles have
  been remade.
since: 4.4
cases:
  - name: missing-and-phony
    basis: quirk
    note: The manual advises against a phony makefile, and says in 3.5 that it is not remade and in 4.6 that it is.
    makefile: |
      .PHONY: gen.mk
      include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @echo '$@' && touch $@
    steps:
      - expect:
          stderr: |
            Makefile:2: gen.mk: No such file or directory
          stderr_has: [gen.mk]
          status: 2
      - files:
          gen.mk: ""
        expect:
          stdout: |
            all

  - name: prerequisites-of-a-phony-one-are-left
    cites: [3.5/16, 10.5.3/12, 3.3/1, 4.9/2, 2.3/13]
    makefile: |
      .PHONY: gen.mk
      include gen.mk
      all: ; @echo '$@'
      gen.mk: src
      src: ; @echo '$@'
    files:
      gen.mk: ""
    expect:
      stdout: |
        all

  - name: earlier-optional-one-is-made-first
    cites: [3.5/3, 3.3/22, 3.3/23, 10.5.3/12, 3.3/25, 3.3/1]
    makefile: |
      -include first.mk
      include second.mk
      all: ; @echo '$@'
      first.mk: ; @echo '$@' && touch $@
    steps:
      - expect:
          stdout: |
            first.mk
          stderr: |
            Makefile:2: second.mk: No such file or directory
            make: *** No rule to make target 'second.mk'.  Stop.
          stderr_has: [second.mk]
          status: 2
        writes: [first.mk]
      - files:
          second.mk: ""
        expect:
          stdout: |
            all

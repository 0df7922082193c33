section: B
rule: A line that is no rule, assignment, directive or recipe is a fatal error.
cases:
  - name: plain-words
    cites: [B/9, B/10, B/11, 9/7]
    makefile: |
      all: ; @echo ran
      some words
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          some words:
        expect:
          stdout: |
            ran

  - name: reference-that-expands-to-words
    cites: [B/10, B/11, 3.8/6, 3.8/7, 6/4, 9/7]
    makefile: |
      v = words
      $(v)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2
      - makefile: |
          v =
          $(v)
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: assignment-from-an-expansion
    cites: [3.8/6, 3.8/7, 8.8/8, 8.8/4, 9/7]
    note: The manual expands a line and then scans it for `:` or `=`. GNU make looks for an assignment only before expansion, and reports a missing separator.
    erratum: expanded-line-no-assignment
    rule: A line is scanned for its separator after expansion, so a call may yield an assignment.
    makefile: |
      set = $1 = 1
      all: ; @echo '[$(call set,a)]'
    steps:
      - expect:
          stdout: |
            [a = 1]
      - makefile: |
          set = $1 = 1
          $(call set,a)
          all: ; @echo '[$(a)]'
        expect:
          stdout: |
            [1]
        gnu:
          stdout: ""
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2

  - name: blank-in-a-variable-name
    since: 3.82
    basis: observed
    makefile: |
      two words = 1
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing separator.  Stop.
          status: 2
      - makefile: |
          two_words = 1
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: separator-only-in-a-comment
    cites: [B/10, B/11, 3.8/4, 9/7]
    makefile: |
      word # a: b
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing separator.  Stop.
          status: 2
      - makefile: |
          # a: b
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: semicolon-without-a-colon
    cites: [B/9, B/10, B/11, 9/7]
    makefile: |
      all ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: stray-endef
    cites: [B/9, B/10, B/11, 6.8/4, 9/7]
    makefile: |
      all: ; @echo ran
      endef
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          define v
          endef
        expect:
          stdout: |
            ran

  - name: no-blank-after-ifeq
    basis: quirk
    note: The manual writes a blank after `ifeq`, and no working makefile depends on the other form being refused.
    makefile: |
      ifeq(a,a)
      all: ; @echo ran
      endif
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing separator (ifeq/ifneq must be followed by whitespace).  Stop.
          status: 2
      - makefile: |
          ifeq (a,a)
          all: ; @echo ran
          endif
        expect:
          stdout: |
            ran

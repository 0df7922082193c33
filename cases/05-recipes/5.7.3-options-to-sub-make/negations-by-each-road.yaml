section: 5.7.3
rule: >-
  An option that cancels another is passed down like any other, and the last source to speak decides.
cases:
  - name: no-keep-going-is-in-makeflags
    basis: quirk
    note: Which of `k` and `S` GNU make writes into `MAKEFLAGS` is its own way to pass the result down.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(MAKEFLAGS)]'
    steps:
      - args: [-S]
        expect:
          stdout: |
            [S]
      - args: [-k, -S]
        expect:
          stdout: |
            [S]
      - args: [-S, -k]
        expect:
          stdout: |
            [k]

  - name: no-silent-is-in-makeflags
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile looks for it in `MAKEFLAGS`.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(filter s --no-silent,$(MAKEFLAGS))]'
    steps:
      - args: [--no-silent]
        expect:
          stdout: |
            [--no-silent]
      - args: [-s, --no-silent]
        expect:
          stdout: |
            [--no-silent]
      - args: [--no-silent, -s]
        expect:
          stdout: |
            [s]

  - name: only-the-last-directory-option-is-passed
    basis: quirk
    note: Which of the two options GNU make writes into `MAKEFLAGS` is its own way to pass the result down.
    since: 4.4
    makefile: |
      all: ; @echo '[$(MAKEFLAGS)]'
    steps:
      - args: [-w, --no-print-directory]
        expect:
          stdout: |
            [ --no-print-directory]
      - args: [--no-print-directory, -w]
        expect:
          stdout: |
            make: Entering directory '{{dir}}'
            [w]
            make: Leaving directory '{{dir}}'

  - name: inherited-no-silent-beats-the-sub-makefile
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile depends on it.
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        MAKEFLAGS += -s
        sub: ; echo $@
    steps:
      - expect:
          stdout: |
            sub
      - args: [--no-silent]
        expect:
          stdout: |
            echo sub
            sub

  - name: inherited-stop-beats-the-sub-makefile
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk 2>/dev/null || echo failed
    files:
      sub.mk: |
        MAKEFLAGS += -k
        sub: bad good
        bad: ; @false
        good: ; @echo '$@'
    steps:
      - expect:
          stdout: |
            good
            failed
      - args: [-S]
        expect:
          stdout: |
            failed

  - name: environment-no-silent-beats-the-makefile
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile depends on it.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -s
      all: ; echo $@
    steps:
      - expect:
          stdout: |
            all
      - env: {MAKEFLAGS: --no-silent}
        expect:
          stdout: |
            echo all
            all

  - name: environment-silent-beats-the-makefile
    basis: quirk
    note: The manual has no `--no-silent`, and real makefiles do not add it against the user's `-s`.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += --no-silent
      all: ; echo $@
    env: {MAKEFLAGS: s}
    expect:
      stdout: |
        all

  - name: makefile-cancels-its-own-option
    basis: quirk
    note: A makefile that cancels its own options is contrived, and the text of `MAKEFLAGS` after that is GNU make's own.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -s -k
      MAKEFLAGS += --no-silent -S
      all: ; echo '[$(MAKEFLAGS)]'
    expect:
      stdout: |
        echo '[S --no-silent]'
        [S --no-silent]

  - name: gnumakeflags-beats-the-makefile
    basis: quirk
    note: The `S` in `MAKEFLAGS` is GNU make's own way to pass down that `-k` is off.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -k
      all: ; @echo '[$(MAKEFLAGS)]'
    env: {GNUMAKEFLAGS: -S}
    expect:
      stdout: |
        [S]

  - name: no-silent-does-not-cancel-the-special-target
    basis: quirk
    note: The manual has no `--no-silent`, and nobody relies on its failing to cancel `.SILENT`.
    since: 4.3
    makefile: |
      .SILENT:
      all: ; echo $@
    args: [--no-silent]
    expect:
      stdout: |
        all

  - name: negation-survives-a-restart
    basis: quirk
    note: The manual has no `--no-silent`, and its meeting with a makefile's `-s` and a restart is contrived.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -s
      include gen.mk
      all: ; echo $@
      gen.mk: ; @touch $@
    args: [--no-silent]
    expect:
      stdout: |
        echo all
        all
    writes: [gen.mk]

  - name: negations-are-in-mflags
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile looks for cancelled options in `MFLAGS`.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(MFLAGS)]'
    args: [-S, --no-silent]
    expect:
      stdout: |
        [-S --no-silent]

section: 5.7.4
rule: >-
  The options that turn the directory notices on and off work from the environment and from a makefile
  too.
cases:
  - name: added-in-the-makefile
    cites: [5.7.3/33, 5.7.4/2, 10.5.3/12, 6.6/3, 5.7.4/1]
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -w
      all: ; @echo '$@'
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        all
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]

  - name: long-name-added-in-the-makefile
    cites: [5.7.3/33, 5.7.4/2, 10.5.3/12, 6.6/3, 5.7.4/1]
    since: 4.4.1
    makefile: |
      MAKEFLAGS += --print-directory
      all: ; @echo '$@'
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        all
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]

  - name: added-before-output-while-reading
    cites: [5.7.3/33, 5.7.4/2, 8.13/12, 10.5.3/12, 6.6/3, 5.7.4/1]
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -w
      $(info reading)
      all: ; @echo '$@'
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        reading
        all
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]

  - name: from-the-environment
    cites: [5.7.3/32, 5.7.3/41, 5.7.4/2, 10.5.3/12, 5.7.3/37, 5.7.3/36]
    since: 4.0
    makefile: |
      all: ; @echo '$@'
    steps:
      - env: {MAKEFLAGS: w}
        expect:
          stdout: |
            {{any}}Entering directory {{any}}{{dir}}{{any}}
            all
            {{any}}Leaving directory {{any}}{{dir}}{{any}}
          exact: [stdout]
      - env: {GNUMAKEFLAGS: -w}
        expect:
          stdout: |
            {{any}}Entering directory {{any}}{{dir}}{{any}}
            all
            {{any}}Leaving directory {{any}}{{dir}}{{any}}
          exact: [stdout]

  - name: argument-cancels-the-environment
    cites: [9.8/114, 5.7.3/5, 10.5.3/12, 5.7.4/2, 5.7.4/4, 5.7.3/37]
    erratum: later-w-prints-directory
    note: The manual says that `--no-print-directory` disables the messages under `-w`. GNU make obeys whichever of the two options comes last.
    rule: '`--no-print-directory` turns the messages off under `-w`, wherever each of them was given.'
    makefile: |
      all: ; @echo '$@'
    steps:
      - env: {MAKEFLAGS: w}
        args: [--no-print-directory]
        expect:
          stdout: |
            all
          exact: [stdout]
      - env: {MAKEFLAGS: --no-print-directory}
        args: [-w]
        expect:
          stdout: |
            all
          exact: [stdout]
        gnu:
          stdout: |
            {{any}}Entering directory {{any}}{{dir}}{{any}}
            all
            {{any}}Leaving directory {{any}}{{dir}}{{any}}

  - name: makefile-cancels-the-directory-option
    basis: observed
    since: 4.4.1
    makefile: |
      MAKEFLAGS += --no-print-directory
      all: ; @echo '$@'
    args: [-C, .]
    expect:
      stdout: |
        all
      exact: [stdout]

  - name: silent-makefile-under-the-directory-option
    basis: observed
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -s
      all: ; echo $@
    args: [-C, .]
    expect:
      stdout: |
        all
      exact: [stdout]

  - name: sub-makefile-turns-them-off
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -f sub.mk
    files:
      sub.mk: |
        MAKEFLAGS += --no-print-directory
        sub: ; @echo '$@'
    expect:
      stdout: |
        sub
      exact: [stdout]

  - name: sub-make-argument-turns-them-on
    cites: [9.8/114, 5.7.3/5, 10.5.3/12, 5.7.3/42, 5.7.3/4, 5.7.4/4, 5.7.1/2, 3.2/10]
    erratum: later-w-prints-directory
    note: The manual says that `--no-print-directory` disables the messages under `-w`. GNU make obeys whichever of the two options comes last.
    rule: '`--no-print-directory` turns the messages off under `-w`, wherever each of them was given.'
    makefile: |
      all: ; @$(MAKE) -w -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@'
    args: [--no-print-directory]
    expect:
      stdout: |
        sub
      exact: [stdout]
    gnu:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        sub
        {{any}}Leaving directory {{any}}{{dir}}{{any}}

  - name: added-in-a-makefile-that-restarts
    since: 4.4.1
    basis: observed
    makefile: |
      MAKEFLAGS += -w
      include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @echo '$@' && touch $@
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        gen.mk
        all
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]
    writes: [gen.mk]

  - name: no-silent-brings-them-back
    basis: quirk
    note: The manual has no `--no-silent`, and nobody relies on its effect on the directory messages.
    since: 4.3
    makefile: |
      all: ; @$(MAKE) --no-silent -f sub.mk
    files:
      sub.mk: |
        sub: ; echo $@
    args: [-s]
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        echo sub
        sub
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]

  - name: restart-without-output-before-it
    since: 4.1
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @$(file >$@)
    args: [-w]
    expect:
      stdout: |
        {{any}}Entering directory {{any}}{{dir}}{{any}}
        all
        {{any}}Leaving directory {{any}}{{dir}}{{any}}
      exact: [stdout]
    writes: [gen.mk]

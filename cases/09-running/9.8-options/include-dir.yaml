section: 9.8
rule: Directories given with -I are searched in order for included makefiles.
cases:
  - name: short-I
    cites: [9.8/41, 3.3/1]
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [-I, one]
    expect:
      stdout: |
        one
  - name: short-I-joined
    basis: observed
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [-Ione]
    expect:
      stdout: |
        one
  - name: include-dir
    cites: [9.8/41, 3.3/1]
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [--include-dir=one]
    expect:
      stdout: |
        one
  - name: include-dir-separate
    basis: observed
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [--include-dir, one]
    expect:
      stdout: |
        one
  - name: first-wins
    cites: [9.8/43, 3.3/1, 9.8/41]
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [-I, two, -I, one]
    expect:
      stdout: |
        two
  - name: current-directory-first
    cites: [3.3/15, 3.3/16, 3.3/1]
    section: 3.3
    rule: The current directory is searched first, even for a file that a makefile from `-I` includes.
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        include inner.mk
      one/inner.mk: |
        v = one
      inner.mk: |
        v = here
    args: [-I, one]
    expect:
      stdout: |
        here
  - name: missing-directory-is-skipped
    basis: observed
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [-I, gone, -I, two]
    expect:
      stdout: |
        two
  - name: dash-discards-earlier
    cites: [9.8/44, 3.3/19, 3.3/1, 9.8/41]
    since: 4.4
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    args: [-I, one, -I-, -I, two]
    expect:
      stdout: |
        two
  - name: dash-discards-defaults
    cites: [9.8/43, 9.8/44, 9.8/45]
    since: 4.4
    makefile: |
      all: ; @echo '[$(.INCLUDE_DIRS)]'
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
    steps:
      - args: [-I, "-"]
        expect:
          stdout: |
            []
      - args: [-I, "-", -I, two, -I, one]
        expect:
          stdout: |
            [two one]

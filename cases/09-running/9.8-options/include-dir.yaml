section: 9.8
rule: Directories given with -I are searched in order for included makefiles.
cases:
  - name: short-I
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
    section: 3.3
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      one/part.mk: |
        v = one
      two/part.mk: |
        v = two
      part.mk: |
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

section: 4.9
rule: A special target changes only what the manual says it does.
cases:
  - name: two-special-targets-in-one-rule
    cites: [4.10/4, 4.9/3, 4.9/43]
    makefile: |
      .PHONY .SILENT: check
      check: ; echo checked
    files: {check: ""}
    expect:
      stdout: |
        checked

  - name: low-resolution-recipe-is-unused
    cites: [4.9/34, 4.9/40, 4/5]
    makefile: |
      .LOW_RESOLUTION_TIME: out ; @echo unused
      out: ; @echo out
    expect:
      stdout: |
        out

  - name: precious-file-is-still-missed
    cites: [4.9/10, 4.9/11, 4.9/22, 4.9/23, 9.5/1, 4.2/15, 4.9/18, 10.4/12, 3.7/20, 4/5]
    makefile: |
      $(mark): mid
      out: mid ; @echo out
      mid: in ; @echo mid
    files: {in: {age: 20}, out: {age: 10}}
    steps:
      - args: [mark=.SECONDARY]
        expect:
          stdout: |
            make: 'out' is up to date.
      - args: [mark=.PRECIOUS]
        expect:
          stdout: |
            mid
            out

  - name: computed-name-of-silent
    cites: [3.7/20, 4.9/45, 4.9/48, 5.2/1, 9.8/85, 9.5/1, 6.5/12]
    makefile: |
      all: ; echo all
      $(verbose).SILENT:
    steps:
      - expect:
          stdout: |
            all
      - args: [verbose=1]
        expect:
          stdout: |
            echo all
            all
      - args: [-s, verbose=1]
        expect:
          stdout: |
            all

  - name: silent-is-not-passed-to-a-sub-make
    since: 4.3
    basis: observed
    makefile: |
      .SILENT:
      all: ; $(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; echo sub
    expect:
      stdout: |
        echo sub
        sub

  - name: unknown-special-target-is-harmless
    rule: The special targets of other makes are ordinary targets that nothing needs.
    cites: [4/5, 2.3/13]
    makefile: |
      .NOEXPORT:
      .MAKE: missing
      all: ; @echo all
    expect:
      stdout: |
        all

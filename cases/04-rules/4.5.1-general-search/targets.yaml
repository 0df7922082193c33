section: 4.5.1
rule: "`VPATH` is searched for targets too."
cites: [4.5.1/2, 4.5.1/3, 4.5.3/5, 10.5.3/12, 4.2/15]
cases:
  - name: goal-is-found
    makefile: |
      VPATH = built
      out: ; @echo made $@
    files:
      built/out: ""
    steps:
      - expect:
          stdout: |
            make: 'built/out' is up to date.
      - remove: [built/out]
        expect:
          stdout: |
            made out

  - name: phony-target-is-not-searched
    basis: observed
    makefile: |
      VPATH = built
      .PHONY: check
      all: check ; @echo '$^'
      check: ; @echo $@
    files:
      built/check: ""
    expect:
      stdout: |
        check
        check

section: 13.2
rule: >-
  `MAKE_TERMOUT` and `MAKE_TERMERR` tell commands that their output will end on a terminal.
cases:
  - name: despite-synchronization
    cites: [13.2/8, 13.2/9, 13.2/10, 6.14/16, 6.14/15, 6.14/17]
    since: 4.1
    makefile: |
      all:
      	@echo "[$${MAKE_TERMOUT:+yes}][$${MAKE_TERMERR:+yes}]"
    steps:
      - args: [-j2, -O]
        terminal: [stdout]
        expect:
          stdout: |
            [yes][]
      - args: [-j2, -O]
        terminal: [stderr]
        expect:
          stdout: |
            [][yes]
  - name: through-a-synchronized-sub-make
    cites: [13.2/8, 13.2/14, 6.14/16, 6.14/15, 6.14/17, 5.7.1/2, 9.2/8]
    since: 4.1
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@echo "[$${MAKE_TERMOUT:+yes}][$${MAKE_TERMERR:+yes}]"
    args: [-s, -j2, -Orecurse]
    terminal: [stdout, stderr]
    expect:
      stdout: |
        [yes][yes]
  - name: set-by-a-capturing-caller
    cites: [13.2/13, 13.2/14, 6.10/10]
    since: 4.0
    makefile: |
      all:
      	@echo "$$MAKE_TERMOUT $$MAKE_TERMERR"
    args: [-j2, -O]
    env: {MAKE_TERMOUT: panel, MAKE_TERMERR: log}
    expect:
      stdout: |
        panel log
  - name: empty-values-are-left-alone
    cites: [13.2/14, 6.10/10, 6.14/18]
    makefile: |
      all:
      	@echo "[$${MAKE_TERMOUT-unset}][$${MAKE_TERMERR-unset}]"
    env: {MAKE_TERMOUT: "", MAKE_TERMERR: ""}
    terminal: [stdout, stderr]
    expect:
      stdout: |
        [][]

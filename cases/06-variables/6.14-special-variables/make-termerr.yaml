section: 6.14
rule: "`MAKE_TERMERR` is set, and exported, when standard error is a terminal."
cases:
  - name: only-for-a-terminal-on-stderr
    cites: [6.14/15, 6.14/16, 6.14/17, 8.4/8, 8.4/10, 6.5/12]
    since: 4.1
    makefile: |
      all:
      	@echo '[$(if $(MAKE_TERMERR),set)]' "[$${MAKE_TERMERR:+set}]" >out
    steps:
      - terminal: [stderr]
        expect:
          files: {out: "[set] [set]\n"}
      - terminal: [stdout]
        expect:
          files: {out: "[] []\n"}
  - name: existing-value-is-kept
    cites: [6.14/18, 6.10/2]
    makefile: |
      all:
      	@echo '[$(MAKE_TERMERR)]'
    env: {MAKE_TERMERR: mine}
    terminal: [stderr]
    expect:
      stdout: |
        [mine]
  - name: names-the-device-or-is-true
    cites: [6.14/16]
    since: 4.1
    makefile: |
      all:
      	@test '$(MAKE_TERMERR)' = true || test -c '$(MAKE_TERMERR)'
      	@echo ok
    terminal: [stderr]
    expect:
      stdout: |
        ok

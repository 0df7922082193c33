section: 6.14
rule: "`MAKE_TERMOUT` is set, and exported, when standard output is a terminal."
cases:
  - name: only-for-a-terminal-on-stdout
    cites: [6.14/15, 6.14/16, 6.14/17, 8.4/8, 8.4/10, 6.5/12]
    since: 4.1
    makefile: |
      all:
      	@echo '[$(if $(MAKE_TERMOUT),set)]' "[$${MAKE_TERMOUT:+set}]" >out
    steps:
      - terminal: [stdout]
        expect:
          files: {out: "[set] [set]\n"}
      - terminal: [stderr]
        expect:
          files: {out: "[] []\n"}
  - name: existing-value-is-kept
    cites: [6.14/18, 6.10/2]
    makefile: |
      all:
      	@echo '$(MAKE_TERMOUT)' >out
    env: {MAKE_TERMOUT: mine}
    terminal: [stdout]
    expect:
      files: {out: "mine\n"}
  - name: redirected-sub-make-still-has-it
    cites: [6.14/17, 6.14/18, 6.14/20, 8.4/8, 9.2/8, 5.7.1/2, 6.14/16, 6.10/2, 5.7.4/4]
    since: 4.1
    makefile: |
      all:
      	@$(MAKE) -s sub >out
      sub:
      	@echo '[$(if $(MAKE_TERMOUT),set)]'
    terminal: [stdout]
    expect:
      files: {out: "[set]\n"}
  - name: unexport-hides-it-from-a-sub-make
    cites: [6.14/20, 5.7.2/17, 8.4/8, 9.2/8, 5.7.1/2, 6.14/15, 6.14/16, 5.7.4/4, 6.5/12, 8.4/10]
    makefile: |
      unexport MAKE_TERMOUT
      all:
      	@$(MAKE) -s sub >out
      sub:
      	@echo '[$(if $(MAKE_TERMOUT),set)]'
    terminal: [stdout]
    expect:
      files: {out: "[]\n"}

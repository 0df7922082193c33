section: 6.8
rule: "`define` with `+=` joins the old and new text with one space and keeps the flavor."
since: 3.82
cases:
  - name: follows-the-flavor
    cites: [6.8/12, 3.7/11, 3.7/12, 6.8/4, 6.8/8]
    makefile: |
      x = old
      r = a
      s := a
      define r +=
      $(x)
      endef
      define s +=
      $(x)
      endef
      x = new
      all:
      	@echo '[$(r)] [$(s)]'
    expect:
      stdout: |
        [a new] [a old]
  - name: no-newline-at-the-joint
    cites: [6.8/8, 6.8/12, 6.8/16, 6.8/4, 5.8/15, 5.8/17]
    makefile: |
      define cmds
      @echo one
      endef
      define cmds +=
      two
      @echo three
      endef
      all:
      	$(cmds)
    expect:
      stdout: |
        one two
        three

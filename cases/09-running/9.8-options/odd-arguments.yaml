section: 9.8
rule: Options that are repeated, empty, withdrawn or spelt in an old way have a fixed meaning.
cases:
  - name: same-makefile-twice
    cites: [9.1/3, 3.2/12, 6.6/3]
    rule: A makefile that is named twice, in two spellings, is read twice.
    files:
      part.mk: |
        v += x
      end.mk: |
        all: ; @echo '$(v)'
    args: [-f, part.mk, -f, ./part.mk, -f, end.mk]
    expect:
      stdout: |
        x x
  - name: operands-after-two-dashes-keep-their-order
    rule: Goals after `--` are made in their order.
    basis: observed
    makefile: |
      one two: ; @echo $@
    args: [--, one, two]
    expect:
      stdout: |
        one
        two
  - name: debug-none-withdraws-d
    rule: '`--debug=n` takes the letter `d` out of `MAKEFLAGS`.'
    basis: quirk
    note: Nothing relies on how a canceled `-d` is shown in `MAKEFLAGS`.
    since: 4.0
    makefile: |
      all: ; @echo '$(filter-out --%,$(MAKEFLAGS))'
    args: [-d, -k, --debug=n]
    expect:
      stdout: |
        k
  - name: help-in-a-makefile
    rule: A `-h` that a makefile adds to `MAKEFLAGS` is dropped from it.
    basis: quirk
    note: The manual has `-h` ignored, but nothing relies on its also vanishing from the value of `MAKEFLAGS`.
    makefile: |
      MAKEFLAGS += -h -k
      all: ; @echo '$(MAKEFLAGS)'
    expect:
      stdout: |
        k
  - name: goal-outside-ascii
    cites: [9.2/8, 9.2/10, 10.5.3/12]
    rule: A goal's name may hold characters outside ASCII.
    makefile: |
      caf{{xC3}}{{xA9}}: ; @echo made $@
    args: [café]
    expect:
      stdout: |
        made café
  - name: empty-shell
    rule: An empty `SHELL` among the arguments gives the default shell.
    basis: quirk
    note: An empty `SHELL` names no program, so this is nonsense input.
    makefile: |
      all: ; @echo $(SHELL)
    args: [SHELL=]
    expect:
      stdout: |
        /bin/sh

section: 9.8
rule: Options that are repeated, empty, withdrawn or spelt in an old way have a fixed meaning.
basis: observed
cases:
  - name: same-makefile-twice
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
    makefile: |
      one two: ; @echo $@
    args: [--, one, two]
    expect:
      stdout: |
        one
        two
  - name: debug-none-withdraws-d
    since: 4.0
    makefile: |
      all: ; @echo '$(filter-out --%,$(MAKEFLAGS))'
    args: [-d, -k, --debug=n]
    expect:
      stdout: |
        k
  - name: help-in-a-makefile
    makefile: |
      MAKEFLAGS += -h -k
      all: ; @echo '$(MAKEFLAGS)'
    expect:
      stdout: |
        k
  - name: goal-outside-ascii
    makefile: |
      caf{{xC3}}{{xA9}}: ; @echo made $@
    args: [café]
    expect:
      stdout: |
        made café
  - name: empty-shell
    makefile: |
      all: ; @echo $(SHELL)
    args: [SHELL=]
    expect:
      stdout: |
        /bin/sh

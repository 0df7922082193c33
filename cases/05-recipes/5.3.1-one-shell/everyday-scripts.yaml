section: 5.3.1
rule: Under `.ONESHELL` an ordinary shell script works as a recipe.
cases:
  - name: declared-after-the-rule
    cites: [5.3.1/4, 3.3/1]
    rule: '`.ONESHELL` covers the rules before it, also from an included makefile.'
    makefile: |
      all:
      	@v=kept
      	echo "[$$v]"
      include one.mk
    files: {one.mk: ".ONESHELL:\n"}
    expect:
      stdout: |
        [kept]
  - name: conditional-inside-the-script
    cites: [5.3.1/4, 7.2/42, 7.2/43, 7.2/20, 7.2/21]
    makefile: |
      .ONESHELL:
      all:
      	@v=a
      ifdef unset
      	v=$$v-no
      else
      	v=$$v-b
      endif
      	echo $$v
    expect:
      stdout: |
        a-b
  - name: prefix-behind-indentation
    basis: observed
    rule: Under `.ONESHELL`, a prefix on an indented inner line is removed too.
    makefile: |
      .ONESHELL:
      all:
      	@if true; then
      	  @echo inner
      	fi
    expect:
      stdout: |
        inner
  - name: double-colon-rules-have-their-own-shells
    cites: [5.3.1/4, 4.13/9, 4.13/11, 4.13/7]
    makefile: |
      .ONESHELL:
      all::
      	@v=kept
      	echo "[$$v]"
      all::
      	@echo "[$$v]"
    expect:
      stdout: |
        [kept]
        []

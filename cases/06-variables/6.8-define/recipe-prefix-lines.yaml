section: 6.8
rule: "`define` and `endef` are plain text on a body line that starts with the recipe prefix."
cites: [6.8/14, 8.2/22, 6.8/4]
cases:
  - name: tab-endef
    makefile: |
      define v
      a
      	endef
      b
      endef
      all:
      	@echo '$(strip $(v))'
    expect:
      stdout: |
        a endef b
  - name: tab-define
    makefile: |
      define v
      	define inner
      endef
      all:
      	@echo '$(strip $(v))'
    expect:
      stdout: |
        define inner
  - name: tab-is-ordinary-under-another-prefix
    basis: quirk
    note: No real makefile changes the recipe prefix and then indents an `endef` with a tab.
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      define v
      >endef
      	endef
      all:
      >@echo '$(v)'
    expect:
      stdout: |
        >endef

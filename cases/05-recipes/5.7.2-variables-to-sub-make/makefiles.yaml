section: 5.7.2
rule: >-
  `MAKEFILES` is exported once it is set, and sub-makes read its files first.
cases:
  - name: read-by-the-sub-make-only
    makefile: |
      MAKEFILES = one.mk two.mk
      all:
      	@echo 'top [$(v)]'
      	@$(MAKE) -s -f sub.mk
    files:
      one.mk: |
        v += one
      two.mk: |
        v += two
      sub.mk: |
        v += sub
        all:
        	@echo $(v)
    expect:
      stdout: |
        top []
        one two sub
  - name: absent-until-set
    makefile: |
      all:
      	@echo "$${MAKEFILES-unset}"
    expect:
      stdout: |
        unset
  - name: names-are-relative-to-the-sub-make
    makefile: |
      MAKEFILES = extra.mk
      all:
      	@cd sub && $(MAKE) -s
    files:
      extra.mk: |
        v = outer
      sub/extra.mk: |
        v = inner
      sub/Makefile: |
        all:
        	@echo $(v)
    expect:
      stdout: |
        inner

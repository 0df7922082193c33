section: 5.7.2
rule: >-
  `MAKEFILES` is exported once it is set, and sub-makes read its files first.
cases:
  - name: read-by-the-sub-make-only
    cites: [5.7.2/11, 5.7.2/44, 5.7.2/45, 5.7.2/46, 6.6/3, 6.5/12, 3.4/1, 6.6/6, 5.7.1/2, 3.2/10]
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
    cites: [5.7.2/5, 5.7.2/11]
    makefile: |
      all:
      	@echo "$${MAKEFILES-unset}"
    expect:
      stdout: |
        unset
  - name: names-are-relative-to-the-sub-make
    cites: [5.7.2/46, 3.4/1, 3.4/2, 5.7.2/11, 5.7.1/2]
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

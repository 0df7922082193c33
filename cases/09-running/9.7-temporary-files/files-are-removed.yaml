section: 9.7
rule: Make leaves no temporary file behind.
basis: observed
cases:
  - name: makefile-from-standard-input
    makefile: |
      all:
      	@mkdir t; TMPDIR=$(CURDIR)/t $(MAKE) -s -f - <inner.mk; rmdir t
    files:
      inner.mk: |
        all:
        	@echo inner
    expect:
      stdout: |
        inner
  - name: after-a-restart
    since: 4.4
    makefile: |
      all:
      	@mkdir t; TMPDIR=$(CURDIR)/t $(MAKE) -s -j2 -O -f - <inner.mk; rmdir t
    files:
      inner.mk: |
        all:
        	@echo inner
        -include part
        part:
        	@touch $@
    expect:
      stdout: |
        inner
    writes: [part]
  - name: after-a-signal
    since: 4.2
    makefile: |
      all:
      	@mkdir t; (TMPDIR=$(CURDIR)/t $(MAKE) -s -j2 -f inner.mk; :) 2>/dev/null; rmdir t && echo empty
    files:
      p: {fifo: true}
      inner.mk: |
        all:
        	@kill $$PPID; read x <p
    expect:
      stdout: |
        empty

section: 13.1.1
rule: A sub-make that restarts keeps its share of the job slots.
cites: [5.7.3/14, 13.1.1/7, 3.5/6, 10.5.3/12, 3.3/25, 3.2/10, 3.5/5, 13.1.1/4, 13.1.1/5, 5.7.1/2, 4.3/2, 5.4/3, 5.7.3/15, 3.3/1, 3.3/22]
cases:
  - name: pipe-survives
    since: 4.4
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      p: {fifo: true}
      sub.mk: |
        all: a b
        a:
        	@echo met >p
        b:
        	@cat p
        -include part
        part:
        	@touch $@
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        met
    writes: [part]

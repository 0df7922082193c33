section: 6.14
rule: "`MAKE_RESTARTS` counts this make's restarts and is not set before the first."
cases:
  - name: unset-without-a-restart
    cites: [6.14/12, 8.11/8]
    makefile: |
      all:
      	@echo '[$(origin MAKE_RESTARTS)]'
    expect:
      stdout: |
        [undefined]
  - name: one-restart
    cites: [6.14/12, 6.14/13, 10.5.3/12, 5.7.2/41, 3.5/5, 3.5/6, 3.3/25, 3.3/22, 6.5/12]
    makefile: |
      all:
      	@echo '[$(MAKE_RESTARTS)] [$(MAKELEVEL)]'
      -include gen.mk
      gen.mk:
      	@echo 'making [$(MAKE_RESTARTS)]'; touch $@
    expect:
      stdout: |
        making []
        [1] [0]
    writes: [gen.mk]
  - name: two-restarts
    cites: [6.14/12, 10.5.3/12, 3.5/5, 3.5/6, 3.3/25, 3.3/22, 3.5/7]
    makefile: |
      all:
      	@echo '[$(MAKE_RESTARTS)]'
      -include a.mk
      a.mk:
      	@echo '-include b.mk' >$@
      b.mk:
      	@touch $@
    expect:
      stdout: |
        [2]
    writes: [a.mk, b.mk]
  - name: not-passed-to-a-sub-make
    cites: [6.14/12, 6.14/13, 10.5.3/12, 5.7.2/41, 3.5/5, 3.5/6, 9.1/1, 5.7.1/2, 3.3/25, 3.3/22, 6.5/12]
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk
      -include gen.mk
      gen.mk:
      	@touch $@
    files:
      sub.mk: |
        all:
        	@echo '[$(MAKE_RESTARTS)] [$(MAKELEVEL)]'
    expect:
      stdout: |
        [] [1]
    writes: [gen.mk]

section: 3.5
rule: When a makefile has changed, make starts from a clean slate and reads all of them again.
cases:
  - name: nothing-is-left-of-the-first-reading
    cites: [3.5/6, 6.6/3, 3.5/5, 3.3/1, 4.2/15, 6.5/12]
    makefile: |
      x += once
      all:
      	@echo '[$(x)] [$(old)]'
      include conf.mk
      conf.mk: conf.in
      	@cp conf.in conf.mk
      stale:
      	@echo stale
    files:
      conf.mk:
        age: 20
        text: |
          old = set
          all: stale
      conf.in: {age: 10}
    expect:
      stdout: |
        [once] []
    writes: [conf.mk]

  - name: one-restart-for-several-files
    cites: [3.5/6, 3.5/8, 6.14/12, 10.5.3/12, 8.13/12, 3.5/5, 3.3/1, 3.3/22, 4.10/4]
    makefile: |
      $(info reading [$(MAKE_RESTARTS)])
      all:
      	@echo all
      include a.mk b.mk
      a.mk b.mk:
      	@touch $@
    expect:
      stdout: |
        reading []
        reading [1]
        all
    writes: [a.mk, b.mk]

  - name: a-new-makefile-brings-another
    cites: [3.5/6, 3.5/7, 3.5/8, 6.14/12, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22]
    makefile: |
      all:
      	@echo '[$(x)] [$(MAKE_RESTARTS)]'
      include a.mk
      a.mk:
      	@echo 'include b.mk' >$@
      b.mk:
      	@echo 'x = deep' >$@
    expect:
      stdout: |
        [deep] [2]
    writes: [a.mk, b.mk]

  - name: none-if-the-recipe-leaves-the-file-alone
    cites: [3.5/6, 4.7/2, 6.14/12, 3.5/5, 3.3/1, 4.7/1]
    makefile: |
      all:
      	@echo 'all [$(MAKE_RESTARTS)]'
      include conf.mk
      conf.mk: force
      	@echo checked
      force:
    files:
      conf.mk: ""
    expect:
      stdout: |
        checked
        all []

  - name: prerequisites-are-considered-again
    cites: [3.5/6, 3.5/7, 4.3/5, 4.6/3, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 4.3/7]
    makefile: |
      all:
      	@echo all
      include conf.mk
      conf.mk: | check
      	@touch $@
      check:
      	@echo check
    expect:
      stdout: |
        check
        check
        all
    writes: [conf.mk]

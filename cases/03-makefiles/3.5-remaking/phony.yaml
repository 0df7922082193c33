section: 3.5
rule: A makefile that is marked phony is not remade.
since: 4.4
cases:
  - name: the-main-makefile
    cites: [3.5/16, 3.5/17]
    makefile: |
      all:
      	@echo all
      .PHONY: Makefile
      Makefile:
      	@echo remaking
    expect:
      stdout: |
        all

  - name: a-stale-include
    cites: [3.5/16, 3.3/1, 4.9/2]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
      .PHONY: conf.mk
      conf.mk: conf.in
      	cp conf.in conf.mk
    files:
      conf.mk:
        age: 20
        text: |
          x = old
      conf.in:
        age: 10
        text: |
          x = new
    expect:
      stdout: |
        [old]
      files: {conf.mk: "x = old\n"}

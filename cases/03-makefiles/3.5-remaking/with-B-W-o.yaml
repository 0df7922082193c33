section: 3.5
rule: The options `-B`, `-W` and `-o` apply to makefiles too, and cause no endless restarts.
cases:
  - name: always-make
    cites: [3.5/3, 9.8/4, 9.8/5, 6.14/12, 10.5.3/12, 3.5/6, 3.3/1, 3.5/5, 5.2/1, 9.8/3]
    makefile: |
      out:
      	@echo 'out [$(MAKE_RESTARTS)]'
      include conf.mk
      conf.mk:
      	touch $@
    files:
      conf.mk: {age: 20}
      out: ""
    args: [-B]
    expect:
      stdout: |
        touch conf.mk
        out [1]
    writes: [conf.mk]

  - name: what-if
    basis: observed
    makefile: |
      out: conf.in
      	@echo 'out [$(MAKE_RESTARTS)]'
      include conf.mk
      conf.mk: conf.in
      	touch $@
    files:
      conf.mk: {age: 20}
      conf.in: {age: 30}
      out: {age: 10}
    args: [-W, conf.in]
    expect:
      stdout: |
        touch conf.mk
        out [1]
    writes: [conf.mk]

  - name: old-file
    cites: [3.5/3, 9.8/62, 3.3/1, 4.2/15]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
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
    args: [-o, conf.mk]
    expect:
      stdout: |
        [old]

section: 3.5
rule: Makefiles are updated in the order in which they were read, and in parallel under `-j`.
cases:
  - name: order-of-reading
    cites: [3.5/3, 10.5.3/12, 3.3/1, 3.3/22, 4.10/4, 3.3/10, 3.5/7]
    since: 4.4
    makefile: |
      all:
      	@echo all
      include b.mk c.mk
      include a.mk
      a.mk b.mk c.mk:
      	@echo $@; touch $@
    expect:
      stdout: |
        b.mk
        c.mk
        a.mk
        all
    writes: [a.mk, b.mk, c.mk]

  - name: in-parallel
    cites: [3.5/4, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 5.4/3, 5.4/6]
    makefile: |
      all:
      	@echo '[$(x)]'
      include reader.mk writer.mk
      reader.mk:
      	@cat pipe >$@
      writer.mk:
      	@echo 'x = met' >pipe; touch $@
    files:
      pipe: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        [met]
    writes: [reader.mk, writer.mk]

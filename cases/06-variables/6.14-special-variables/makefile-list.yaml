section: 6.14
rule: "`MAKEFILE_LIST` gains each makefile's name just before that file is parsed."
cases:
  - name: grows-while-reading
    cites: [6.14/2, 6.14/3, 6.14/4, 6.14/5, 8.2/22, 3.3/1, 6.2.2/4]
    makefile: |
      before := $(MAKEFILE_LIST)
      include d/a.mk
      all:
      	@echo '[$(strip $(before))] [$(strip $(inside))] [$(strip $(MAKEFILE_LIST))]'
    files:
      d/a.mk: |
        inside := $(MAKEFILE_LIST)
    expect:
      stdout: |
        [Makefile] [Makefile d/a.mk] [Makefile d/a.mk]
  - name: nested-includes-in-parse-order
    cites: [6.14/2, 6.14/3, 6.14/6, 8.2/22, 3.3/1, 3.3/10]
    makefile: |
      include a.mk c.mk
      all:
      	@echo '[$(strip $(MAKEFILE_LIST))]'
    files:
      a.mk: |
        include b.mk
      b.mk: ""
      c.mk: ""
    expect:
      stdout: |
        [Makefile a.mk b.mk c.mk]
  - name: several-f-options
    cites: [6.14/2, 6.14/3, 3.2/12, 8.2/22, 6.2.2/4]
    files:
      one.mk: |
        first := $(MAKEFILE_LIST)
      two.mk: |
        all:
        	@echo '[$(strip $(first))] [$(strip $(MAKEFILE_LIST))]'
    args: [-f, one.mk, -f, two.mk]
    expect:
      stdout: |
        [one.mk] [one.mk two.mk]
  - name: missing-file-is-left-out-and-repeats-stay
    cites: [6.14/2, 6.14/3, 8.2/22, 3.3/25]
    makefile: |
      -include a.mk missing.mk a.mk
      all:
      	@echo '[$(strip $(MAKEFILE_LIST))]'
    files:
      a.mk: ""
    expect:
      stdout: |
        [Makefile a.mk a.mk]
  - name: MAKEFILES-come-first
    cites: [6.14/2, 3.4/1, 6.14/3]
    since: 4.3
    makefile: |
      all:
      	@echo '[$(MAKEFILE_LIST)]'
    files:
      pre.mk: ""
    env: {MAKEFILES: pre.mk}
    expect:
      stdout: |
        [pre.mk Makefile]

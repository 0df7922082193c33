section: P.11.2
rule: One include line may name several files, which are read in order.
cases:
  - name: in-order
    makefile: |
      .POSIX:
      V = start
      include b.mk	a.mk  b.mk
      all:
      	@echo $(V)
    files:
      a.mk: |
        V += a
      b.mk: |
        V += b
    expect:
      stdout: |
        start b a b

  - name: from-one-macro
    makefile: |
      .POSIX:
      V = start
      NAMES = a b
      include $(NAMES:%=%.mk)
      all:
      	@echo $(V)
    files:
      a.mk: |
        V += a
      b.mk: |
        V += b
    expect:
      stdout: |
        start a b

  - name: nested-file-comes-before-the-next
    makefile: |
      .POSIX:
      V = start
      include a.mk b.mk
      all:
      	@echo $(V)
    files:
      a.mk: |
        include c.mk
      b.mk: |
        V += b
      c.mk: |
        V += c
    expect:
      stdout: |
        start c b

  - name: optional-line-goes-on-after-a-missing-file
    makefile: |
      .POSIX:
      V = start
      -include a.mk none.mk b.mk
      all:
      	@echo $(V)
    files:
      a.mk: |
        V += a
      b.mk: |
        V += b
    expect:
      stdout: |
        start a b

  - name: each-file-must-exist
    makefile: |
      .POSIX:
      include a.mk b.mk
      all:
      	@echo ran
    files:
      a.mk: ""
      b.mk: ""
    steps:
      - expect:
          stdout: |
            ran
      - remove: [b.mk]
        expect:
          stderr: |
            Makefile:2: b.mk: No such file or directory
            make: *** No rule to make target 'b.mk'.  Stop.
          status: 2

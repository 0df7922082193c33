section: 6.6
rule: Text that a makefile appends is added once, however often the makefile is read.
cases:
  - name: environment-value
    cites: [3.5/6, 6.6/3, 6.10/2, 10.5.3/12, 6.10/10, 3.5/5, 3.3/1, 3.3/22, 6.10/3]
    makefile: |
      FLAGS += -g
      all: ; @echo '[$(FLAGS)]' "[$$FLAGS]"
      include gen.mk
      gen.mk: ; @touch $@
    env: {FLAGS: -O}
    expect:
      stdout: |
        [-O -g] [-O -g]
    writes: [gen.mk]
  - name: command-line-value
    cites: [3.5/6, 6.7/3, 10.5.3/12, 9.5/1, 3.3/1, 3.5/5, 3.3/22]
    makefile: |
      override FLAGS += -g
      all: ; @echo '[$(FLAGS)]'
      include gen.mk
      gen.mk: ; @touch $@
    args: [FLAGS=-O]
    expect:
      stdout: |
        [-O -g]
    writes: [gen.mk]
  - name: append-on-the-command-line
    basis: observed
    rule: A `+=` argument is applied once, even if make restarts.
    makefile: |
      all: ; @echo '[$(FLAGS)]'
      include gen.mk
      gen.mk: ; @touch $@
    args: [FLAGS+=-g]
    expect:
      stdout: |
        [-g]
    writes: [gen.mk]
  - name: override-in-a-sub-make
    cites: [6.7/3, 5.7.2/12, 5.7.3/11, 9.2/8, 9.5/1, 5.7.1/2]
    makefile: |
      override FLAGS += -g
      top: ; @$(MAKE) -s low
      low: ; @echo '[$(FLAGS)]'
    args: [FLAGS=-O]
    expect:
      stdout: |
        [-O -g]
  - name: makefile-list-starts-afresh
    cites: [3.5/6, 6.14/2, 10.5.3/12, 3.3/1, 3.5/5, 3.3/22]
    rule: After a restart, `MAKEFILE_LIST` names each makefile once.
    section: 6.14
    makefile: |
      all: ; @echo $(MAKEFILE_LIST)
      include gen.mk
      gen.mk: ; @touch $@
    expect:
      stdout: |
        Makefile gen.mk
    writes: [gen.mk]

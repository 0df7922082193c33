section: 3.5
rule: A makefile that has a double-colon rule with a recipe and no prerequisites is not remade.
cases:
  - name: not-remade-but-can-be-a-goal
    cites: [3.5/14, 3.5/17, 4.13/7, 9.2/10]
    makefile: |
      all:
      	@echo all
      Makefile::
      	@echo remaking
    steps:
      - expect:
          stdout: |
            all
      - args: [Makefile]
        expect:
          stdout: |
            remaking

  - name: with-prerequisites-it-is-remade
    cites: [3.5/5, 3.5/6, 4.13/6, 3.3/1]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
      conf.mk:: conf.in
      	@cp conf.in conf.mk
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
        [new]
    writes: [conf.mk]

  - name: one-such-rule-among-several
    cites: [3.5/14, 3.5/17, 3.3/1]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
      conf.mk:: conf.in
      	@cp conf.in conf.mk
      conf.mk:: ;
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

  - name: not-even-when-missing
    cites: [3.5/14, 3.3/25, 6.5/12]
    makefile: |
      all:
      	@echo '[$(x)]'
      -include made.mk
      made.mk::
      	@echo 'x = made' >$@
    expect:
      stdout: |
        []
      absent: [made.mk]

  - name: missing-and-required-is-an-error
    basis: observed
    since: 4.4
    makefile: |
      all:
      	@echo built
      include made.mk
      made.mk::
      	@touch $@
    steps:
      - expect:
          stderr: |
            Makefile:3: made.mk: No such file or directory
          status: 2
          stderr_has: [made.mk]
          absent: [made.mk]
      - files: {made.mk: ""}
        expect:
          stdout: |
            built

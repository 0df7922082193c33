section: 3.5
rule: A makefile that is out of date is remade and read again before any goal.
cases:
  - name: the-main-makefile
    cites: [3.5/3, 3.5/5, 3.5/6, 4.2/15, 5.2/1]
    files:
      Makefile:
        age: 20
        text: |
          all:
          	@echo old
          Makefile: template
          	cp template Makefile
      template:
        age: 10
        text: |
          all:
          	@echo new
    expect:
      stdout: |
        cp template Makefile
        new
    writes: [Makefile]

  - name: an-include-only-when-stale
    cites: [3.5/3, 3.5/5, 3.5/6, 3.3/1, 4.2/15, 5.2/1]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
      conf.mk: conf.in
      	cp conf.in conf.mk
    files:
      conf.mk:
        age: 10
        text: |
          x = old
      conf.in:
        age: 20
        text: |
          x = older
    steps:
      - expect:
          stdout: |
            [old]
      - files:
          conf.in: |
            x = new
        expect:
          stdout: |
            cp conf.in conf.mk
            [new]
        writes: [conf.mk]

  - name: by-an-implicit-rule
    cites: [3.5/3, 3.5/5, 3.5/6, 10.5.3/12, 10.5.3/18, 10.5.1/8, 3.3/1, 3.3/22, 5.2/1]
    makefile: |
      all:
      	@echo '[$(x)]'
      include conf.mk
      %.mk: %.in
      	cp $< $@
    files:
      conf.in: |
        x = made
    expect:
      stdout: |
        cp conf.in conf.mk
        [made]
    writes: [conf.mk]

  - name: missing-file-named-by-f
    basis: observed
    files:
      rules.mk: |
        made.mk:
        	@echo 'all: ; @echo made' >$@
    args: [-f, made.mk, -f, rules.mk]
    expect:
      stdout: |
        made
      stderr: |
        {{lines}}
    writes: [made.mk]

  - name: goal-that-only-the-new-makefile-knows
    cites: [3.3/22, 3.5/6, 10.5.3/12, 9.2/8, 3.3/1, 3.5/5]
    makefile: |
      include made.mk
      made.mk:
      	@echo 'late: ; @echo late' >$@
    args: [late]
    expect:
      stdout: |
        late
    writes: [made.mk]

  - name: failure-stops-the-build
    basis: observed
    makefile: |
      all:
      	@echo built
      include conf.mk
      conf.mk: conf.in
      	@echo trying; exit 1
    files:
      conf.mk: {age: 20}
      conf.in: {age: 10}
    steps:
      - expect:
          stdout: |
            trying
          stderr: |
            make: *** [Makefile:5: conf.mk] Error 1
          status: 2
      - files: {conf.mk: ""}
        expect:
          stdout: |
            built

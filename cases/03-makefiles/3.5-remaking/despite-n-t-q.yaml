section: 3.5
rule: Makefiles are really remade under `-n`, `-t` and `-q`, which then apply to the new contents.
cases:
  - name: just-print
    cites: [3.5/25, 3.5/26, 3.5/27, 3.3/1, 4.2/15, 3.5/6, 5.2/1]
    makefile: |
      out:
      	touch $(x)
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
    args: [-n]
    expect:
      stdout: |
        cp conf.in conf.mk
        touch new
      files: {conf.mk: "x = new\n"}
      absent: [new]

  - name: touch
    cites: [3.5/6, 3.5/24, 9.3/18, 9.3/19, 10.5.3/12, 3.3/1, 4.2/15, 4/4]
    makefile: |
      include conf.mk
      conf.mk: conf.in
      	@cp conf.in conf.mk
    files:
      conf.mk:
        age: 20
        text: |
          old: ; echo text >$@
      conf.in:
        age: 10
        text: |
          new: ; echo text >$@
    args: [-t]
    expect:
      stdout: |
        touch new
      files: {new: ""}
      absent: [old]
    writes: [conf.mk]

  - name: question
    cites: [3.5/6, 3.5/25, 9.3/22, 9.3/23, 3.3/1, 4.2/15, 4.11/3]
    makefile: |
      out:
      	@echo built
      include conf.mk
      conf.mk: conf.in
      	@cp conf.in conf.mk
    files:
      conf.mk: {age: 20}
      conf.in:
        age: 10
        text: |
          out: newer
      out: {age: 20}
      newer: {age: 10}
    steps:
      - args: [-q]
        expect:
          status: 1
          files: {conf.mk: "out: newer\n"}
          exact: [status]
      - files: {out: ""}
        args: [-q]
        expect: {}

  - name: a-sub-make-that-remakes-it-really-runs
    basis: observed
    makefile: |
      all:
      	echo $(x)
      include made.mk
      made.mk:
      	@$(MAKE) -s -f maker.mk
    files:
      maker.mk: |
        write:
        	echo 'x = made' >made.mk
    args: [-n]
    expect:
      stdout: |
        echo made
    writes: [made.mk]

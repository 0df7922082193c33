section: 5.1.2
rule: All lines of a recipe are expanded after the prerequisites are made and before the first line runs.
basis: observed
cases:
  - name: earlier-line-is-not-seen
    makefile: |
      all:
      	@echo new >note
      	@echo $(shell cat note)
    files:
      note: |
        old
    expect:
      stdout: |
        old
      files: {note: "new\n"}
  - name: prerequisite-is-seen
    makefile: |
      all: note
      	@echo $(shell cat note)
      note:
      	@echo new >note
    expect:
      stdout: |
        new
    writes: [note]
  - name: late-error-stops-the-first-line
    makefile: |
      all:
      	@touch ran
      	$(error too late)
    steps:
      - expect:
          stderr: |
            Makefile:3: *** too late.  Stop.
          stderr_has: ["too late"]
          status: 2
          absent: [ran]
      - makefile: |
          all:
          	@touch ran
          	$(if ,$(error too late))
        expect:
          files: {ran: ""}
  - name: once-for-each-target
    makefile: |
      all: a b
      a b:
      	@echo $(shell echo x >>count)$@
    expect:
      stdout: |
        a
        b
      files: {count: "x\nx\n"}

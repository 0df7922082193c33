section: B
rule: A recipe line that follows no rule is a fatal error.
cases:
  - name: first-line
    cites: [B/16, B/17, 9/7]
    makefile: |2
      	@echo early
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: after-an-assignment
    cites: [B/17, 5.1/6, 5.1/7, 9/7]
    makefile: |
      all:
      v = 1
      	@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:3: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |
          all:
          # comment
          	@echo ran
        expect:
          stdout: |
            ran

  - name: indented-rule
    cites: [B/16, B/17, 9/7]
    makefile: |2
      	all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |2
           all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: indented-function-call
    cites: [B/16, B/17, 8.2/22, 9/7]
    makefile: |2
      	$(strip )
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |2
           $(strip )
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: start-of-an-included-file
    cites: [B/16, B/17, 3.3/1, 9/7]
    makefile: |
      all: ; @echo ran
      include part.mk
    files:
      part.mk: |2
        	@echo more
    steps:
      - expect:
          stderr: |
            part.mk:1: *** recipe commences before first target.  Stop.
          stderr_has: [part.mk]
          status: 2
      - files: {part.mk: ""}
        expect:
          stdout: |
            ran

  - name: other-prefix
    cites: [B/16, B/17, 6.14/21, 9/7]
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      >@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |
          .RECIPEPREFIX = >
          all:
          >@echo ran
        expect:
          stdout: |
            ran

  - name: indented-directives-are-fine
    cites: [B/16, 5.1/6, 3.8/5, 7.2/31]
    rule: Outside a rule, a directive or an assignment may begin with a tab.
    makefile: |2
      	ifndef v
      	v = set
      	endif
      	# comment
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [set]

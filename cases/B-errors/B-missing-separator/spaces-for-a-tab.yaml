section: B
rule: A recipe line must begin with the recipe prefix; spaces do not count.
cases:
  - name: eight-spaces
    makefile: |
      all:
              @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing separator (did you mean TAB instead of 8 spaces?).  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran
        expect:
          stdout: |
            ran

  - name: four-spaces
    makefile: |
      all:
          @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran
        expect:
          stdout: |
            ran

  - name: space-before-the-tab
    makefile: |
      all:
      	@echo first
       	@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran
        expect:
          stdout: |
            ran

  - name: tab-under-another-prefix
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      	@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
      - makefile: |
          .RECIPEPREFIX = >
          all:
          >@echo ran
        expect:
          stdout: |
            ran

section: B
rule: A recipe line must begin with the recipe prefix; spaces do not count.
cases:
  - name: eight-spaces
    cites: [B/12, B/13, B/14, B/15, 9/7]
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
    cites: [B/11, B/14, 5.1.1/3, 5.1.1/5, 9/7]
    makefile: |
      all:
      	@echo one \
          two
          @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:4: *** missing separator.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo one \
              two
        expect:
          stdout: |
            one two

  - name: space-before-the-tab
    cites: [B/11, B/14, 7.2/31, 5.1/5, 9/7]
    makefile: |
      all:
      ifndef unset
       	@echo ran
      endif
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
    cites: [B/11, B/14, 6.14/21, 9/7]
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
